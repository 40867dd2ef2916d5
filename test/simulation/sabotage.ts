import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';

/** Money rules broken on purpose, to show that the auditor can fail. */
export const SABOTAGES = {
  'lost-reply-is-failure': {
    file: 'electron/payments/machine.ts',
    from: "case 'unsure': {",
    to: "case 'unsure': { if (isUnsettled(state)) return become({ status: 'failed', reason: event.cause });",
  },
  'count-what-was-asked': {
    file: 'electron/payments/machine.ts',
    from: "become({ status: 'paid', amount: event.amount,",
    to: "become({ status: 'paid', amount: standing.asked,",
  },
  'rows-in-no-day': {
    file: 'electron/books/day/closings.ts',
    from: 'environment, lastDayClosing(store),',
    to: 'environment, lastDayClosing(store) + 5,',
  },
  'keep-what-was-given-up': {
    file: 'electron/selling/memberships/enrolment-news.ts',
    from: 'wanted: !left',
    to: 'wanted: true',
  },
  'idle-since-the-last-touch': {
    file: 'electron/screens/kiosk/lifecycle.ts',
    from: 'hasRunOut(visit,',
    to: 'hasRunOut({ ...visit, awaited: sale?.awaited ? visit.awaited : null },',
  },
  'cancel-what-was-printed': {
    file: 'electron/screens/kiosk/hand-over.ts',
    from: "some(({ custody }) => custody !== 'unseen')",
    to: 'some(() => false)',
  },
  'void-what-the-terminal-took': {
    file: 'electron/screens/kiosk/ending.ts',
    from: 'tenders.some(({ method }) => isOnDevice(method))',
    to: 'false',
  },
  'trust-any-clock': {
    file: 'electron/platform/core/timekeeper.ts',
    from: 'const wrong = now < EARLIEST',
    to: 'const wrong = false; void now < EARLIEST',
  },
  'trust-the-manager': {
    file: 'electron/payments/payments.ts',
    from: "if (proof.vouchedBy) queue.add('second-opinion', attemptId);",
    to: '',
  },
  'forget-the-restore': {
    file: 'electron/office/backups/after-restore.ts',
    from: 'holdAsRestored(store, saleId);',
    to: ';',
  },
  'forget-the-cash-taken-back': {
    file: 'electron/payments/give-backs.ts',
    from: "reopenGiveBack(core, id, 'WHOLE_ONLY');",
    to: '',
  },
  'leave-it-to-the-manager': {
    file: 'electron/payments/settlements.ts',
    from: 'isRemoteMethod(way) ? payments.providers[way] : undefined',
    to: 'undefined',
  },
  'sell-the-trial': {
    file: 'electron/app/wiring.ts',
    from: "saleOrigin === 'acceptance'",
    to: 'false',
  },
  'drop-the-closings': {
    file: 'electron/hub/ledger/journals.ts',
    from: '    fresh.push(stored);',
    to: "if (row.kind !== 'closing') fresh.push(stored);",
  },
  'forget-refunds-elsewhere': {
    file: 'electron/selling/refunds/elsewhere.ts',
    from: "if (kind !== 'refund' || ",
    to: "if (kind !== 'refund' || entry.parts.every(({ way }) => way === 'cash') || ",
  },
  'accuse-every-refund': {
    file: 'electron/hub/ledger/refund-rights.ts',
    from: 'units(refunded, lineId) > units(sold, lineId)',
    to: 'units(refunded, lineId) >= units(sold, lineId)',
  },
  'only-say-it-was-repaid': {
    file: 'electron/payments/settlements.ts',
    from: '(await provider?.refund(',
    to: "(owed.reason === 'refund' ? { kind: 'done' } : await provider?.refund(",
  },
  'keep-the-first-standing': {
    file: 'electron/site/tickets.ts',
    from: "'REPLACE INTO site_tickets",
    to: "'INSERT OR IGNORE INTO site_tickets",
  },
  'hush-double-entries': {
    file: 'electron/hub/ledger/entries.ts',
    from: 'await isOverused(db, ticket, movement.entries ?? ticket.entries ?? Infinity)',
    to: 'false',
  },
  'grant-every-entry': {
    file: 'electron/hub/ledger/admit.ts',
    from: 'judgeEntry(claim, uses, arrival, room)',
    to: 'judgeEntry(claim, { count: 0, lastAt: null, moves: [] }, arrival, room)',
  },
  'count-the-unwalked': {
    file: 'electron/hub/ledger/entries.ts',
    from: 'await markStale(db,',
    to: 'void (db,',
  },
  'ignore-the-limit': {
    file: 'electron/hub/ledger/admit.ts',
    from: 'found.limits === null ?',
    to: 'true ?',
  },
  'spend-past-the-balance': {
    file: 'electron/hub/ledger/purse-calls.ts',
    from: 'Math.min(-debit.amount, left, debit.unproven ? unprovenRoom(statement, day) : left)',
    to: '-debit.amount',
  },
  'keep-what-was-given-back': {
    file: 'electron/payments/balance/by-balance.ts',
    from: "reason === 'outside'",
    to: "reason !== 'refund'",
  },
  'clear-every-voucher': {
    file: 'electron/hub/ledger/references.ts',
    from: 'used ?? held',
    to: 'held',
  },
  'hush-double-vouchers': {
    file: 'electron/hub/ledger/references.ts',
    from: 'doubles.includes(use)',
    to: 'false',
  },
  'forget-the-codes-uses': {
    file: 'electron/hub/ledger/promotions.ts',
    from: "(await countIn('promotion_uses'))",
    to: '0',
  },
  'sell-what-is-held': {
    file: 'electron/hub/ledger/places.ts',
    from: 'await takenIn(db, slot)',
    to: '{ ...(await takenIn(db, slot)), held: 0 }',
  },
  'keep-the-part-paid': {
    file: 'electron/screens/slots/holds.ts',
    from: 'counts(each) && goesBackByItself(each.method)',
    to: 'false',
  },
  'import-a-card-twice': {
    file: 'electron/selling/customer-import/cards.ts',
    from: "kind: 'imported',",
    to: "id: crypto.randomUUID(), kind: 'imported',",
  },
  'count-on-top-of-the-past': {
    file: 'shared/stock.ts',
    from: 'count === null ||',
    to: 'true ||',
  },
  'leave-refunds-uncounted': {
    file: 'electron/hub/ledger/journals.ts',
    from: "'environment' in row.read.entry && !repeats.has(row)",
    to: "'environment' in row.read.entry && !repeats.has(row) && row.read.kind !== 'refund'",
  },
  'book-past-the-room': {
    file: 'electron/hub/ledger/group-places.ts',
    from: "return 'booking-no-room';",
    to: ';',
  },
  'share-one-series': {
    file: 'electron/hub/ledger/papers.ts',
    from: 'where.and({ environment, series }))',
    to: 'where.and({ environment }))',
  },
  'forget-what-was-billed': {
    file: 'electron/hub/ledger/accounts.ts',
    from: 'pieces.map((piece) => piece.id),',
    to: '[],',
  },
  'bill-the-cash-part': {
    file: 'electron/hub/ledger/invoices.ts',
    from: 'pieceOfSale(read.entry, own.day);',
    to: '{ ...pieceOfSale(read.entry, own.day), onAccount: read.entry.basket.total };',
  },
  'record-each-press': {
    file: 'electron/screens/groups/settlements.ts',
    from: 'if (isRecorded(core, id))',
    to: 'if (false)',
  },
  'leave-it-in-the-safe': {
    file: 'electron/hub/ledger/safe.ts',
    from: 'of inChunks(items))',
    to: 'of [])',
  },
  'capture-each-part': {
    file: 'electron/selling/sales/checkout.ts',
    from: "sale.origin === 'shop' ||",
    to: '',
  },
  'wait-for-the-buyer': {
    file: 'electron/screens/shop/lifecycle.ts',
    from: 'awaited || remaining <= 0',
    to: 'awaited || remaining < loadSale(store, saleId).basket.total',
  },
  'give-up-at-the-return': {
    file: 'electron/hosts/shop/order-routes.ts',
    from: "paymentPage?.returned(id, named.end === 'success');",
    to: "holder.view.stage === 'paying' && giveUp(shop, order.saleId);",
  },
  'cancel-any-ticket': {
    file: 'electron/screens/shop/changes.ts',
    from: 'lines: unitsOf(sale, tickets), ticketIds: tickets.map(({ id }) => id)',
    to: 'lines: unitsOf(sale, tickets)',
  },
};

/** Changes one source file as it loads, so that the product holds no switch that breaks a rule. Call it before any import of the core. */
export function applySabotage(name) {
  const { file, from, to } = SABOTAGES[name];
  const target = new URL(`../../${file}`, import.meta.url);
  const parts = readFileSync(target, 'utf8').split(from);
  if (parts.length !== 2)
    throw new Error(`The sabotage ${name} no longer applies: ${file} must hold "${from}" once.`);
  registerHooks({
    load(url, context, next) {
      const loaded = next(url, context);
      return url === target.href ? { ...loaded, source: parts.join(to) } : loaded;
    },
  });
}
