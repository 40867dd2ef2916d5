import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { openDataFolder } from '../../electron/settings/data-folder.ts';
import { openTerminal } from '../support/terminal.ts';

async function withThreeSales() {
  const till = await openTerminal();
  for (const sku of ['adult', 'child', 'cap']) {
    till.fill([sku]);
    await till.pay({ method: 'cash', handed: 2000 });
  }
  return till;
}

function tamper(till, sql) {
  const database = new Database(join(till.path, 'guichet.db'));
  try {
    database.exec(sql);
  } finally {
    database.close();
  }
}

test('receipt numbers have no gap, whatever is abandoned in between', async () => {
  const till = await withThreeSales();
  till.fill();
  till.do('sale.abandon', { saleId: till.sale().id });
  till.fill();
  await till.pay({ method: 'cash', handed: 4000 });
  expect(till.journal('sale').map(({ number }) => number)).toEqual([1, 2, 3, 4]);
  expect(till.verify()).toEqual({ ok: true, rows: 5 });
});

test('the database itself refuses to edit or cut the journal', async () => {
  const till = await withThreeSales();
  expect(() => tamper(till, 'UPDATE journal SET at = 0')).toThrow('append-only');
  expect(() => tamper(till, 'DELETE FROM journal')).toThrow('append-only');
});

test.each([
  ['an edited amount', "UPDATE journal SET body = replace(body, '800', '100') WHERE seq = 2", 2],
  ['an edited date', 'UPDATE journal SET at = at + 1 WHERE seq = 1', 1],
  ['a removed row', 'DELETE FROM journal WHERE seq = 2', 2],
  [
    'a removed row, renumbered',
    'DELETE FROM journal WHERE seq = 2; UPDATE journal SET seq = 2 WHERE seq = 3',
    2,
  ],
  ['a cut-off end', 'DELETE FROM journal WHERE seq = 3', 3],
])('verify names the row of %s', async (_, sql, firstBadRow) => {
  const till = await withThreeSales();
  tamper(till, `DROP TRIGGER journal_is_never_edited; DROP TRIGGER journal_is_never_cut; ${sql}`);
  expect(till.verify()).toMatchObject({ ok: false, firstBadRow });
});

test('money is committed with a full sync, even right after a basket edit without one', async () => {
  const till = await openTerminal();
  const sync = () => till.app().core.store.get('PRAGMA synchronous').synchronous;
  const seen = [];
  till.fill();
  till.app().core.store.onCommit(() => seen.push(sync()));
  till.do('payment.start', till.offer({ method: 'ancv-qr' }));
  expect(seen).toEqual([2]);
});

test('setting up again keeps the journal valid, but cannot rename the terminal', async () => {
  const till = await withThreeSales();
  await till.stop();
  await expect(till.setUp({ terminalId: 'caisse-2' })).rejects.toThrow('cannot change');
  await till.setUp({ ancv: { key: 'another' } });
  await till.start();
  expect(till.verify()).toEqual({ ok: true, rows: 3 });
});

test('a database from a newer release is refused, not guessed at', async () => {
  const till = await openTerminal();
  await till.stop();
  tamper(till, 'PRAGMA user_version = 99');
  await expect(openDataFolder(till.path, 'write', null)).rejects.toThrow('written by a newer Guichet');
});
