import { type ActionEntry, PAGE_SIZE } from '../../shared/contract/office.ts';
import type { Core, Topic } from '../core.ts';
import { entryOf, type JournalRow } from '../fiscal/journal.ts';
import { previewReceipt } from '../sales/receipts.ts';
import { loadSale } from '../sales/sales.ts';
import { findSales } from './search.ts';
import { timelineOf } from './timeline.ts';

function actionOf(row: JournalRow): ActionEntry[] {
  const { kind, entry } = entryOf(row);
  const said = (action: ActionEntry['action'], detail = '', amount: number | null = null): ActionEntry[] => [
    { seq: row.seq, at: row.at, operator: entry.operator, action, detail, amount },
  ];
  switch (kind) {
    case 'action':
      return said(entry.action, entry.detail);
    case 'opening':
      return said(kind, '', entry.amount);
    case 'cash-move':
      return said(kind, entry.reason, entry.amount);
    case 'closing':
      return said(kind, `n° ${entry.number}`);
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

export function historyCommands(core: Core): Topic<'history'> {
  const { store } = core;
  return {
    'history.find': (search) => findSales(core, search),

    'history.story'({ saleId }) {
      const sale = loadSale(store, saleId);
      return {
        environment: sale.environment,
        receipt: sale.status === 'completed' ? previewReceipt(core, sale) : null,
        timeline: [{ kind: 'opened', at: sale.createdAt, times: 1 }, ...timelineOf(store, saleId)],
      };
    },

    'history.actions': ({ before }) =>
      store
        .all<JournalRow>(
          `SELECT * FROM journal WHERE seq < ? AND kind NOT IN ('sale', 'abandon', 'give-back', 'duplicate', 'closing-duplicate')
           ORDER BY seq DESC LIMIT ${PAGE_SIZE}`,
          before ?? Number.MAX_SAFE_INTEGER,
        )
        .flatMap(actionOf),
  };
}
