import { LISTED_MAX, type ReviewItem } from '../../../shared/contract/views.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Conflict } from '../../../shared/site/records.ts';
import { filedAway } from '../../../shared/site/records.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Core } from '../../platform/core/core.ts';
import type { SiteLink } from '../../site/link.ts';
import { lastPosted, signEdits } from '../../site/outbox.ts';

// The lines of « À vérifier » that belong to the whole site. A line's id is its record's kind, then that record's id.

const NO_PAYMENT = {
  way: 'other',
  amount: 0,
  cause: null,
  providerReference: null,
} as const;

/** The silent terminals, then the oldest conflicts that nobody has filed away. */
export function siteLines({ store }: Core, site: SiteLink | null, most: number = LISTED_MAX): ReviewItem[] {
  if (!site) return [];
  const { kept, allKept } = site.records;
  const lineOf = (
    id: string,
    about: Pick<Conflict, 'terminal' | 'at' | 'detail' | 'reference'> & { kind: string },
  ): ReviewItem => ({
    ...{ kind: 'site', id, since: about.at, ...NO_PAYMENT },
    reference: about.reference ?? null,
    site: {
      kind: about.kind,
      terminal: kept('terminal', about.terminal)?.name ?? about.terminal,
      detail: about.detail,
    },
  });
  const silences = allKept('silence')
    .filter(({ id, value }) => !value.settled && kept('terminal', id)?.status === 'active')
    .slice(0, most)
    .map(({ id, value }) =>
      lineOf(`silence ${id}`, { kind: 'silent', terminal: id, at: value.since, detail: '' }),
    );
  const conflicts = store
    .tuples<[string, string]>(
      `SELECT id, value FROM site_records INDEXED BY open_conflicts
       WHERE kind = 'conflict' AND value ->> 'settled' = 0 ORDER BY value ->> 'at' LIMIT ?`,
      most,
    )
    .map(([id, value]) => lineOf(`conflict ${id}`, JSON.parse(value)));
  return [...silences, ...conflicts];
}

/** It works while the terminal is cut off too, since two managers who file the same line away agree. */
export function fileAway(core: Core, { records }: SiteLink, lineId: string, by: string): void {
  const { store } = core;
  const [, kind, id = ''] = /^(conflict|silence) (.+)$/s.exec(lineId) ?? [];
  if (kind !== 'conflict' && kind !== 'silence') throw new Refusal('not-found');
  const record = records.kept(kind, id);
  if (!record || record.settled) throw new Refusal('stale');
  const terminal = 'terminal' in record ? record.terminal : id;
  store.write(() => {
    const before = lastPosted(store);
    records.editKept(kind, id, 'kind' in record ? filedAway(record) : { ...record, settled: true });
    signEdits(store, before, by);
    recordAction(core, by, 'site', `file ${records.kept('terminal', terminal)?.name ?? terminal}`);
  });
}
