import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { openCore } from './in-process.ts';
import { reportRatio, timed } from './report.ts';
import { configure } from './season.ts';

const CASH_SALES = 500;
const SEARCHES = 200;
const CLOSINGS = 9;
const SALES_PER_CLOSING = 200;

async function openBoth({ few, many }, cleanUp) {
  const tills = [];
  for (const data of [await few(), await many()]) {
    await configure(data);
    tills.push(cleanUp.use(await openCore(data)));
  }
  return tills;
}

export async function closeCashSales({ many }) {
  await using cleanUp = new AsyncDisposableStack();
  const data = await many();
  await configure(data);
  const till = cleanUp.use(await openCore(data));
  const path = join(data, 'bare.db');
  const bare = new Database(path);
  cleanUp.defer(() => rmSync(bare.close().name));
  bare.exec(
    'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; CREATE TABLE rows (text)',
  );
  const insert = bare.prepare("INSERT INTO rows VALUES ('a row')");
  const [sales, commits] = [[], []];
  for (let turn = 0; turn < CASH_SALES; turn++) {
    const pay = till.cashSale();
    await setTimeout(5);
    sales.push(timed(pay));
    await setTimeout(5);
    commits.push(timed(() => insert.run()));
  }
  reportRatio('Closing a cash sale, durably', sales, 'bare durable commit', commits, 5);
}

export async function searchHistory(bench) {
  await using cleanUp = new AsyncDisposableStack();
  const tills = await openBoth(bench, cleanUp);
  const yesterday = tills[0].app.snapshot().day.today - 1;
  for (const [name, search] of Object.entries({
    'the latest': { query: '' },
    'a receipt’s number': { query: 'n° 500' },
    'an amount': { query: '12,00' },
    'a day, in cash': { query: '', from: yesterday, until: yesterday, tender: 'cash' },
    'an amount and a tender that no sale has': { query: '12,00', tender: 'paper-voucher' },
  })) {
    // As many rows are shown from both.
    const count = tills[0].call('history.find', search).length || undefined;
    const times = [[], []];
    for (let turn = 0; turn < SEARCHES; turn++)
      for (const [index, { call }] of tills.entries())
        times[index].push(timed(() => call('history.find', { ...search, count })));
    reportRatio(`History search: ${name}`, times[1], 'with 1000 past sales', times[0], 1.5);
  }
}

export async function makeZReports(bench) {
  await using cleanUp = new AsyncDisposableStack();
  const tills = await openBoth(bench, cleanUp);
  const times = [[], []];
  for (let turn = 0; turn <= CLOSINGS; turn++) {
    for (const [index, { call, cashSale }] of tills.entries()) {
      for (let sale = 0; sale < SALES_PER_CLOSING; sale++) cashSale()();
      await setTimeout(20);
      const time = timed(() => call('closing.show', call('day.close', { count: null })));
      // The first one also holds what other measures sold.
      if (turn > 0) times[index].push(time);
      call('day.open', { float: 0 });
    }
  }
  reportRatio(`Z report of ${SALES_PER_CLOSING} sales`, times[1], 'with 1000 past sales', times[0], 1.5);
}
