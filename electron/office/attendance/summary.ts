import { localTime } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import { netOf } from '../../../shared/takings.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { SiteLink } from '../../site/link.ts';
import { pageTerms } from '../../site/terms.ts';
import { announce } from '../alerts/announce.ts';
import { rulesFor } from '../alerts/rules.ts';
import { sourceOf } from '../figures/books.ts';
import { attendanceOf } from './attendance.ts';

/**
 * Announces the latest day whose evening has come, so a site whose tills were all off by then gets it the next morning.
 * Of the terminals that try, the hub lets the first.
 */
export async function announceSummary(core: Core, site: SiteLink): Promise<void> {
  const { store, settings, clock } = core;
  const now = localTime(clock.now(), settings.shop.timeZone);
  const day = now.day - Number(now.minutes < pageTerms(store, 'survey').summaryAt);
  if (readDocument(store, 'last-summary') === day || rulesFor(store, 'attendance.summary').length === 0)
    return;

  const days = { from: day, until: day };
  const { totals, lastYear, zones } = await attendanceOf(core, site, days);
  const takings = (await Array.fromAsync(sourceOf(core, site, days).takings())).flat();
  const today = totals.find(({ facet }) => facet === 'day');
  const occurrence = `summary ${environmentOf(settings)} ${day}`;
  // A day on which the site was shut has no summary.
  const isOurs = !!today && (await site.ask('discrepancies.claim', { ids: [occurrence] })).length > 0;
  store.write(() => {
    writeDocument(store, 'last-summary', day);
    if (!isOurs) return;
    const [{ paid, free, entered }, [before]] = [today, lastYear];
    const peaks = zones.map(({ zone, peak }) => ({ zone, peak }));
    const visitors = { paid, free, entered, peaks, lastYear: before && before.paid + before.free };
    announce(core, {
      type: 'attendance.summary',
      occurrence,
      day,
      visitors,
      amount: sum(takings.map((part) => netOf(part.takings))),
    });
  });
}
