import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { formatMoment } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Estate } from '../../../shared/site/succession-calls.ts';
import { writeDay } from '../../books/day/day.ts';
import { NO_ROW, writeHead } from '../../books/journal/head.ts';
import { emptyUnusedJournal, recordAction } from '../../books/journal/journal.ts';
import { httpsWire } from '../../connectors/hub/https-wire.ts';
import type { Pairing } from '../../connectors/hub/pairing.ts';
import { askerOf } from '../../connectors/hub/pairing.ts';
import { loadAttempt } from '../../payments/attempts.ts';
import { unpaidGiveBacks } from '../../payments/give-backs.ts';
import { holdAsRestored } from '../../payments/restored.ts';
import { writeSettings } from '../../platform/settings/settings.ts';
import { deleteDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { openStore } from '../../platform/store/store.ts';
import type { Clock } from '../../platform/system/clock.ts';
import { systemClock } from '../../platform/system/clock.ts';
import { randomId } from '../../platform/system/ids.ts';
import type { Keychain } from '../../platform/system/keys.ts';
import { writeKeys } from '../../platform/system/keys.ts';
import { beginAgain } from '../../site/hand-over.ts';
import type { Replacing } from '../../site/membership.ts';
import { changeMembership, readReplacing, writeReplacing } from '../../site/membership.ts';
import { skipNumbers } from '../../site/numbers.ts';
import { emptyOutbox } from '../../site/outbox.ts';
import { forgetSite, hasOtherTerminals } from '../../site/records.ts';
import { booksOf, type DataFolder } from '../set-up/data-folder.ts';
import { becomeMember, drawSiteKeys } from './member.ts';
import type { Pages } from './rebuild.ts';
import { rebuildFrom } from './rebuild.ts';

// An unused folder becomes a dead terminal. The past is downloaded into a file of its own, from which a download that
// was cut short goes on, and then enters the database in one transaction. Until then the folder sells nothing.

const downloadPath = (folder: string): string => join(folder, 'replacing.db');

function requireUnused(store: Store, name: string): void {
  const used = store.get(
    `SELECT 1 FROM journal WHERE kind NOT IN ('action', 'trace', 'opening', 'rollback', 'rollback-accepted')
     UNION ALL SELECT 1 FROM attempts UNION ALL SELECT 1 FROM movements UNION ALL SELECT 1 FROM enrolments`,
  );
  if (used || hasOtherTerminals(store)) throw new Refusal('site-folder-used', name);
}

/** Commits the folder to a replacement. Returns its credential, which is on the disk before any hub has heard of it. */
export async function beginReplacing(
  folder: DataFolder,
  keychain: Keychain | null,
  replacing: Replacing,
): Promise<string> {
  const { path, store, keys } = folder;
  requireUnused(store, replacing.name);
  dropDownload(path);
  const site = drawSiteKeys(replacing.id);
  await writeKeys(path, { ...keys, site }, keychain);
  keys.site = site;
  store.write(() => {
    writeReplacing(store, replacing);
    writeDay(store, null);
    deleteDocument(store, 'site');
    forgetSite(store);
    emptyOutbox(store);
  });
  return site.credential;
}

function dropDownload(path: string): void {
  for (const suffix of ['', '-wal', '-shm']) rmSync(downloadPath(path) + suffix, { force: true });
}

async function download(pages: Store, ask: Pairing['ask'], credential: string): Promise<void> {
  pages.migrate(['CREATE TABLE pages (number INTEGER PRIMARY KEY, row INTEGER, entry TEXT, past TEXT)']);
  const START = { row: 0, entry: '' };
  for (;;) {
    const after =
      pages.get<typeof START>('SELECT row, entry FROM pages ORDER BY number DESC LIMIT 1') ?? START;
    const past = await ask('pairing.past', { credential, ...after });
    if (past.rows.length + past.entries.length === 0) return;
    const [row, entry] = [past.rows.at(-1)?.row.seq ?? after.row, past.entries.at(-1)?.id ?? after.entry];
    pages.draft(() =>
      pages.run('INSERT INTO pages VALUES (NULL, ?, ?, ?)', row, entry, JSON.stringify(past)),
    );
  }
}

/** A hub that plainly refuses the code has changed nothing, so the folder is free again. */
async function claim(
  folder: DataFolder,
  keychain: Keychain | null,
  ask: Pairing['ask'],
  replacing: Replacing,
): Promise<void> {
  const { path, store, settings, keys } = folder;
  const { secret } = replacing;
  if (secret === null) return;
  const credential = keys.site?.credential ?? '';
  try {
    await ask('pairing.replace', { secret, credential, currency: settings.shop.currency }).catch((refusal) =>
      // The code may have expired after it was accepted, and its answer lost.
      ask('pairing.estate', { credential }).catch((error) =>
        Promise.reject(isSilence(error) ? error : refusal),
      ),
    );
  } catch (error) {
    if (isSilence(error)) throw error;
    keys.site = undefined;
    await writeKeys(path, keys, keychain);
    writeReplacing(store, null);
    throw error;
  }
  writeReplacing(store, { ...replacing, secret: null });
}

const isSilence = (error: unknown): boolean =>
  !(error instanceof Refusal) || ['site-unreachable', 'site-code-flood'].includes(error.problem.code);

/** Ends the replacement that a folder has begun, from wherever it was cut short. */
export async function finishReplacing(
  folder: DataFolder,
  keychain: Keychain | null,
  ask: Pairing['ask'],
  clock: Clock,
): Promise<void> {
  const { path, store, keys } = folder;
  const replacing = readReplacing(store);
  if (!replacing) return;
  await claim(folder, keychain, ask, replacing);
  const credential = keys.site?.credential ?? '';
  const estate = await ask('pairing.estate', { credential });
  appendFileSync(downloadPath(path), '', { mode: 0o600 });
  const pages = openStore(downloadPath(path), 'write');
  try {
    await download(pages, ask, credential);
    // With no row, the folder opens under either key, wherever the power fails.
    store.write(() => emptyUnusedJournal(store));
    Object.assign(keys, { journal: estate.journalKey, tickets: estate.ticketKey });
    await writeKeys(path, keys, keychain);
    writeHead(path, keys.journal, NO_ROW, true);
    store.write(() =>
      becomeTerminal(folder, clock, replacing, estate, function* () {
        for (const { past } of pages.each<{ past: string }>('SELECT past FROM pages ORDER BY number'))
          yield JSON.parse(past);
      }),
    );
  } finally {
    pages.close();
  }
  dropDownload(path);
}

function becomeTerminal(
  folder: DataFolder,
  clock: Clock,
  replacing: Replacing,
  estate: Estate,
  pages: Pages,
): void {
  const { store, keys } = folder;
  const { id, home, fingerprint, by } = replacing;
  const illegible = rebuildFrom({ ...booksOf(folder), clock }, keys.tickets, pages);
  // The site adds a number to the id of a terminal that has a namesake, and its receipts do not.
  const own = store.get<{ id: string | null }>(
    "SELECT body ->> 'terminalId' AS id FROM journal WHERE json_valid(body) ORDER BY seq DESC LIMIT 1",
  );
  folder.settings = { ...folder.settings, terminalId: own?.id ?? estate.terminalId };
  writeSettings(store, folder.settings);
  const addresses = home ? [] : [...new Set([...replacing.addresses, ...estate.enrolled.addresses])];
  becomeMember(folder, estate.enrolled, { id, home, addresses, fingerprint });
  // The outbox begins with the journal's rows, which the hub has.
  changeMembership(store, {
    taken: store.get<{ rows: number }>('SELECT count(*) AS rows FROM journal')?.rows ?? 0,
  });
  beginAgain(store, randomId(), null);
  for (const { attemptId } of unpaidGiveBacks(store))
    holdAsRestored(store, loadAttempt(store, attemptId).saleId);
  const books = { ...booksOf(folder), clock };
  const lastHeard = formatMoment(estate.silentSince, books.settings.shop.timeZone);
  const facts = [
    `remplacement depuis le serveur, dernières nouvelles le ${lastHeard}`,
    skipNumbers(books, estate.numbers, estate.silentSince),
  ];
  if (illegible.length > 0)
    facts.push(`${illegible.length} lignes illisibles, dont la ligne ${illegible[0]}`);
  recordAction(books, by, 'restore', facts.join(' ; '));
  writeReplacing(store, null);
}

/** Goes on with a replacement that was cut short, if there is one. It needs no new code. */
export async function resumeReplacing(folder: DataFolder, keychain: Keychain | null): Promise<void> {
  const replacing = readReplacing(folder.store);
  if (!replacing || replacing.home) return;
  const { addresses, fingerprint } = replacing;
  const { wire, close } = httpsWire({ addresses: () => addresses, trusts: (shown) => shown === fingerprint });
  await finishReplacing(folder, keychain, askerOf(wire, addresses[0] ?? ''), systemClock).finally(close);
}
