import { asRead, requireAsRead } from '../../../shared/contract/as-read.ts';
import type { Result } from '../../../shared/contract/commands.ts';
import { distinctTenders, idFromName, TENDER_LIMITS } from '../../../shared/own-tender.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { PRESETS } from '../../../shared/tenders/presets.ts';
import { searchForm } from '../../../shared/text.ts';
import { reportOn } from '../../books/day/closings.ts';
import { currentDay } from '../../books/day/day.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { allTenders, findTerms, saveTender, tendersInUse } from '../../selling/tenders/definitions.ts';

/** A tender that was removed during the day still has its pieces in the drawer. */
export function tendersToCount(core: Core): Result<'tender.to-count'> {
  const day = currentDay(core);
  const expected = (day && reportOn(core, day, '').drawer?.expectedOwn) ?? [];
  const onPaper = tendersInUse(core).filter(({ paper }) => paper);
  return distinctTenders([...expected, ...onPaper]).map((tender) => ({
    ...tender,
    values: findTerms(core.store, tender.id)?.values ?? [],
  }));
}

export function tenderCommands(core: Core): Topic<'tender'> {
  const { store } = core;

  function newId(name: string): string {
    const isTaken = (id: string): boolean => findTerms(store, id) !== null;
    const [preset] = Object.entries(PRESETS).find(([, terms]) => terms.name === name) ?? [];
    return preset && !isTaken(preset) ? preset : idFromName(name, isTaken);
  }

  return {
    'tender.list': () => allTenders(store),

    'tender.to-count': () => tendersToCount(core),

    'tender.save'({ id: given, terms, read }, by) {
      const before = given === null ? null : findTerms(store, given);
      requireAsRead(read, before && asRead(before));
      if (given !== null && !before) throw new Refusal('not-found');
      const others = allTenders(store).filter(({ id }) => id !== given);
      if (others.some(({ name }) => searchForm(name) === searchForm(terms.name)))
        throw new Refusal('name-taken', terms.name);
      if (!before && others.length >= TENDER_LIMITS.tenders)
        throw new Refusal('tenders-too-many', String(TENDER_LIMITS.tenders));
      const id = given ?? newId(terms.name);
      store.write(() => {
        saveTender(store, id, { ...terms, values: [...new Set(terms.values)].sort((a, b) => a - b) });
        recordAction(core, by, 'tender', terms.name);
      });
      return { id };
    },

    'tender.remove'({ id }, by) {
      const before = findTerms(store, id);
      if (!before) throw new Refusal('not-found');
      store.write(() => {
        saveTender(store, id, null);
        recordAction(core, by, 'tender', `${before.name} : suppression`);
      });
    },
  };
}
