import { type ActionEntry, PAGE_SIZE } from '../../../shared/contract/office.ts';
import type { JournalRow } from '../../../shared/journal/entries.ts';
import { entryOf, isCashiersAbandon } from '../../../shared/journal/entries.ts';
import type { Language } from '../../../shared/language.ts';
import type { Asked } from '../../../shared/site/calls.ts';
import type { SheetRecord } from '../../../shared/stock.ts';
import type { Core } from '../../platform/core/core.ts';
import { breathe } from '../../platform/system/long-work.ts';
import type { SiteLink } from '../../site/link.ts';
import { readFromHub } from '../../site/reading.ts';
import { wordDetail } from './action-details.ts';

const LINES_NAMED = 3;

function summariseSheet({ lines }: SheetRecord): string {
  const named = lines.slice(0, LINES_NAMED).map(({ quantity, name }) => `${quantity} × ${name}`);
  return named.join(', ') + (lines.length > LINES_NAMED ? '…' : '');
}

function actionOf(core: Core, language: Language, row: JournalRow): ActionEntry[] {
  const { kind, entry } = entryOf(row);
  const said = (action: ActionEntry['action'], detail = '', amount: number | null = null): ActionEntry[] => [
    { seq: row.seq, at: row.at, operator: entry.operator, action, detail, amount },
  ];
  switch (kind) {
    case 'action':
      return said(entry.action, wordDetail(core.store, language, entry.action, entry.detail));
    case 'trace': {
      const { environment, what, detail, reference, amount } = entry;
      // A drawer that is opened outside a sale also has an `action` row, which the log already shows.
      if (environment === 'training' || (what === 'drawer-opened' && reference === null)) return [];
      return said(what, [detail, reference].filter(Boolean).join(' · '), amount || null);
    }
    case 'abandon':
      return entry.environment !== 'training' && isCashiersAbandon(entry)
        ? said('sale-abandoned', entry.reference, entry.basket.total)
        : [];
    case 'opening':
      return said(kind, '', entry.amount);
    case 'cash-move':
      return said(kind, entry.reason, entry.amount);
    case 'closing':
      return said(kind, [`n° ${entry.number}`, entry.drawer?.reason].filter(Boolean).join(' · '));
    case 'gap-reason':
      return said(kind, entry.reason);
    case 'stock':
      return said(`stock-${entry.kind}`, [summariseSheet(entry), entry.note].filter(Boolean).join(' · '));
    case 'refund':
      return said(kind, entry.reference, entry.total);
    case 'decision':
      return said(kind, entry.reference, entry.paid);
    case 'rollback':
    case 'rollback-accepted':
      return said(kind);
    default:
      return [];
  }
}

/** Rows are read until the page is full, because the screen takes a short page for the last one. */
export function actionsBefore(core: Core, language: Language, before: number): ActionEntry[] {
  const actions: ActionEntry[] = [];
  for (let from: number | undefined = before; from !== undefined && actions.length < PAGE_SIZE; ) {
    const rows: JournalRow[] = core.store.all(
      `SELECT * FROM journal WHERE seq < ? AND kind NOT IN ('sale', 'give-back', 'duplicate', 'closing-duplicate')
       ORDER BY seq DESC LIMIT ${PAGE_SIZE}`,
      from,
    );
    actions.push(...rows.flatMap((row) => actionOf(core, language, row)));
    from = rows.at(-1)?.seq;
  }
  return actions.slice(0, PAGE_SIZE);
}

/** The same page of another terminal's log, from the hub. */
export async function actionsAt(
  core: Core,
  site: SiteLink,
  language: Language,
  { terminal, before }: Asked<'actions.read'>,
): Promise<ActionEntry[]> {
  const actions: ActionEntry[] = [];
  for (let from: number | undefined = before; from !== undefined && actions.length < PAGE_SIZE; ) {
    const rows: JournalRow[] = await readFromHub(site, 'actions.read', {
      terminal,
      before: Math.max(0, from),
    });
    actions.push(...rows.flatMap((row) => actionOf(core, language, row)));
    from = rows.at(-1)?.seq;
    await breathe();
  }
  return actions.slice(0, PAGE_SIZE);
}
