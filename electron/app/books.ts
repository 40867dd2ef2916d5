import type { BooksView } from '../../shared/contract/books.ts';
import { CASH } from '../../shared/safe.ts';
import { STAFFED } from '../../shared/site/fields.ts';
import { accountingCommands } from '../office/accounting/commands.ts';
import { announce } from '../office/alerts/announce.ts';
import { rulesFor } from '../office/alerts/rules.ts';
import { attendanceCommands } from '../office/attendance/commands.ts';
import { announceSummary } from '../office/attendance/summary.ts';
import { regieCommands } from '../office/regie/commands.ts';
import { environmentOf } from '../platform/settings/settings.ts';
import { repeat } from '../platform/system/clock.ts';
import { groupCommands, groupsViewer } from '../screens/groups/commands.ts';
import { invoiceCommands } from '../screens/groups/invoices.ts';
import { groupBasketCommands } from '../screens/till/group-commands.ts';
import { usualProvenances } from '../selling/sales/provenances.ts';
import { loadMembership } from '../site/membership.ts';
import { loadPaper, papersOf } from '../site/papers.ts';
import { nullIfRefused } from '../site/reading.ts';
import { noteTermsChange, pageTerms, termsEdition } from '../site/terms.ts';
import type { Frame, Part } from './frame.ts';

const LOOK_MS = 60_000;

/** Organisations, their bookings and their invoices. */
export function groups({ core, site, payments, windowFiles }: Frame): Part {
  site?.records.onArrival('invoice', () => noteTermsChange(core.store));
  return {
    commands: {
      ...groupCommands(core, windowFiles),
      ...groupBasketCommands(core, payments),
      ...invoiceCommands(core, site, windowFiles),
    },
    views: { groups: groupsViewer(core) },
  };
}

function overCeiling({ core: { store, settings }, site }: Frame): BooksView['overCeiling'] {
  if (!settings.features?.regie) return null;
  const [{ ceiling }, safe] = [
    pageTerms(store, 'regie-terms'),
    site?.records.kept('safe', environmentOf(settings)),
  ];
  return safe && ceiling !== null && safe.cash >= ceiling && safe.cash > 0
    ? { cash: safe.cash, ceiling }
    : null;
}

/** The régie, the accountant's entries and the attendance. */
export function reports(frame: Frame): Part {
  const { core, site, windowFiles } = frame;
  for (const kind of ['remittance', 'safe'] as const)
    site?.records.onArrival(kind, () => noteTermsChange(core.store));
  return {
    commands: {
      ...accountingCommands(core, site, windowFiles),
      ...regieCommands(core, site, windowFiles),
      ...attendanceCommands(core, site, windowFiles),
    },
    views: {
      books: () => ({
        edition: termsEdition(core.store),
        overCeiling: overCeiling(frame),
        provenances: usualProvenances(core),
      }),
    },
  };
}

/** Announces the evening's summary, and a safe that has reached its ceiling. One terminal of the site does each. */
export function reportWatch(frame: Frame): Part {
  const { core, site } = frame;
  const { store, settings } = core;
  if (
    !site ||
    !STAFFED.includes(loadMembership(store).duty) ||
    !(settings.features?.attendance || settings.features?.regie)
  )
    return {};
  let told = '';

  const tellOfCeiling = async (): Promise<void> => {
    const over = overCeiling(frame);
    // It is told once between two remittances.
    const occurrence = `ceiling ${papersOf(store, 'remittance', environmentOf(settings)).findLast((id) => loadPaper(store, 'remittance', id).tender.id === CASH.id)}`;
    if (!over || told === occurrence) return;
    if ((await site.ask('discrepancies.claim', { ids: [occurrence] })).length > 0)
      announce(core, { type: 'cash.ceiling', occurrence, amount: over.cash });
    told = occurrence;
  };

  const routine = repeat(core.clock, async () => {
    if (site.state().fault || core.timekeeper.isWrong()) return LOOK_MS;
    try {
      if (overCeiling(frame) && rulesFor(store, 'cash.ceiling').length > 0)
        await tellOfCeiling().catch(nullIfRefused);
      if (settings.features?.attendance) await announceSummary(core, site).catch(nullIfRefused);
    } catch (error) {
      core.log.error({ err: error }, 'the summary or the safe could not be looked at');
    }
    return LOOK_MS;
  });
  return { stop: routine.stop };
}
