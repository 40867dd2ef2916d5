import type { JournalEntry } from '../../../shared/journal/entries.ts';
import { postingsOf } from '../../../shared/journal/row-postings.ts';
import { condense, keyOf, type Posting, statementOf } from '../../../shared/purse.ts';
import { posting as postingSchema } from '../../../shared/site/purses.ts';
import type { Change } from '../core/hub.ts';
import { raiseConflict, readRecord, writeRecord } from '../core/records.ts';
import type { Db, Tables } from '../store/tables.ts';

// The ledger files each posting under its badge, and a purse is all of its badges. So a restored hub comes to the same
// balances whether a replacement or the postings come back first.

export type Booked = Posting & Pick<Tables['postings'], 'terminal'>;

export async function purseOf(db: Db, badge: string): Promise<string> {
  const link = await db
    .selectFrom('badge_links')
    .select('purse')
    .where('badge', '=', badge)
    .executeTakeFirst();
  return link?.purse ?? badge;
}

async function badgesOf(db: Db, purse: string): Promise<string[]> {
  const links = await db.selectFrom('badge_links').select('badge').where('purse', '=', purse).execute();
  return [purse, ...links.map(({ badge }) => badge)];
}

function booked({ body, terminal }: { body: string; terminal: string }): Booked {
  return { ...JSON.parse(body), terminal };
}

/** A purse as one of its badges opens it. What is only held counts as debited. */
export async function openPurse(db: Db, badge: string): Promise<{ postings: Booked[]; blocked: boolean }> {
  const purse = await purseOf(db, badge);
  const badges = await badgesOf(db, purse);
  const rows = await db
    .selectFrom('held_postings')
    .select(['body', 'terminal'])
    .where('badge', 'in', badges)
    .unionAll(db.selectFrom('postings').select(['body', 'terminal']).where('badge', 'in', badges))
    .execute();
  const record = await readRecord(db, 'purse', purse);
  return {
    postings: rows.map(booked),
    blocked: record?.badges.some(({ id, blocked }) => id === badge && blocked) ?? false,
  };
}

export async function holdPosting(db: Db, terminal: string, key: string, posting: Posting): Promise<void> {
  const { id, badge, at } = posting;
  await db
    .insertInto('held_postings')
    .values({ id, badge: badge.id, terminal, key, at, body: JSON.stringify(posting) })
    .execute();
}

/** Books what new rows of a journal do to purses. What really happened is never refused, even past a balance. */
export async function takePostings(
  change: Change,
  rows: { read: JournalEntry; stored: Tables['journal'] }[],
): Promise<void> {
  const { db } = change;
  const purses = new Set<string>();
  for (const { read, stored } of rows) {
    for (const told of postingsOf(read, stored.day)) {
      const { data: posting } = postingSchema.safeParse(told);
      const { terminal, epoch, seq } = stored;
      if (!posting || !('environment' in read.entry)) {
        const detail = `${seq}: a posting of a purse`;
        await raiseConflict(change, `${terminal} ${epoch} row ${seq}`, {
          kind: 'bad-fact',
          terminal,
          detail,
        });
        continue;
      }
      const { id, kind, badge, of, amount, reference = null } = posting;
      const about = { id, kind, amount, reference, terminal, environment: read.entry.environment };
      await db.deleteFrom('held_postings').where('id', '=', id).execute();
      await db
        .insertInto('postings')
        .values({ ...about, badge: badge.id, unit: of.unit, body: JSON.stringify(posting) })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      purses.add(await purseOf(db, badge.id));
    }
  }
  for (const purse of purses) await publishBalances(change, purse);
}

/** Call it whenever a purse's record has changed, since it may have a new badge. */
export async function linkBadges(change: Change, purse: string): Promise<void> {
  const { db } = change;
  const known = await badgesOf(db, purse);
  const added = (await readRecord(db, 'purse', purse))?.badges.filter(({ id }) => !known.includes(id)) ?? [];
  for (const { id: badge } of added) {
    await db
      .insertInto('badge_links')
      .values({ badge, purse })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    // Its postings came first, and were taken for a purse of their own.
    await publishBalances(change, badge);
  }
  if (added.length > 0) await publishBalances(change, purse);
}

/** Tells the terminals what a purse holds, and lists its overdrafts. One that a later credit explains is taken off. */
export async function publishBalances(change: Change, purse: string): Promise<void> {
  const { db } = change;
  const before = await readRecord(db, 'balances', purse);
  const rows = await db
    .selectFrom('postings')
    .select(['body', 'terminal', 'environment'])
    .where('badge', 'in', await badgesOf(db, purse))
    .orderBy('id')
    .execute();
  const all = rows.map(booked);
  const first = all.find(({ badge }) => badge.id === purse) ?? all[0];
  if (!first || !rows[0] || (await purseOf(db, purse)) !== purse) {
    for (const id of before?.overdrafts ?? []) await writeRecord(change, 'conflict', id, null);
    if (before) await writeRecord(change, 'balances', purse, null);
    return;
  }
  const postings = condense(all, first.badge).map((each) => postingSchema.parse(each));

  const overdrafts: string[] = [];
  for (const { kind, id, of, at, day, badge } of statementOf(all, postings[0]?.day ?? 0).lines) {
    if (kind !== 'overdraft') continue;
    const subject = `${purse} ${day} ${keyOf(of)}`;
    const terminal = all.find((each) => each.id === id)?.terminal ?? first.terminal;
    await raiseConflict(change, subject, { kind, terminal, at, detail: `${badge.label} ${of.name}`.trim() });
    overdrafts.push(`${kind} ${subject}`);
  }
  for (const id of before?.overdrafts ?? [])
    if (!overdrafts.includes(id)) await writeRecord(change, 'conflict', id, null);
  const { environment } = rows[0];
  await writeRecord(change, 'balances', purse, { badge: first.badge, environment, postings, overdrafts });
}
