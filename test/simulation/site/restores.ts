import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openDataFolder } from '../../../electron/office/set-up/data-folder.ts';
import { beginAgain } from '../../../electron/site/hand-over.ts';
import { backUpNow } from '../../support/restore.ts';
import { readTerminal } from '../auditor/site-books.ts';
import { openWitness } from '../witness.ts';
import { runOwnTerminal } from './hub.ts';

const TERMINAL_FILES = /^(guichet\.db|journal\.head|keys\.json)/;
const HUB_FILES = /^hub\.db/;

/** Replaces some files of a folder. Nothing runs meanwhile, so a copy is what a crash would have left. */
function copyFiles(from, to, names) {
  const matching = (folder) => readdirSync(folder).filter((name) => names.test(name));
  mkdirSync(to, { recursive: true });
  for (const name of matching(to)) rmSync(join(to, name));
  for (const name of matching(from)) copyFileSync(join(from, name), join(to, name));
}

const copyPath = (site, name) => join(site.path, `copy of ${name}`);

export function backUpHub(site) {
  copyFiles(site.hubPath, copyPath(site, 'hub'), HUB_FILES);
  site.hubBackupAt = site.time.now();
}

export function backUpTerminal(site, post) {
  copyFiles(post.path, copyPath(site, post.name), TERMINAL_FILES);
  if (post.holdsHub) copyFiles(post.path, copyPath(site, post.name), HUB_FILES);
  post.backupAt = site.time.now();
}

/** Nothing tells the hub that its file is an older one. */
function putHubBack(site, from, backupAt) {
  const { witness, time } = site;
  witness.close();
  copyFiles(from, site.hubPath, HUB_FILES);
  const knownTo = witness.aheadOfHub();
  witness.restores.push({ terminal: null, backupAt, at: time.now(), noticedAt: Infinity, knownTo });
}

export async function restoreHub(site) {
  await site.hub.stop();
  putHubBack(site, copyPath(site, 'hub'), site.hubBackupAt);
  // A folder's copy would now hold a hub of another past.
  for (const post of site.posts) if (post.holdsHub) post.backupAt = undefined;
  await site.hub.start();
  await runOwnTerminal(site);
}

/** By the real restore, or, with `whole`, by putting the folder's files back with no word to anyone. */
export async function restoreTerminal(site, post, whole) {
  const { witness, time, hub } = site;
  const { name, path, backupAt, holdsHub } = post;
  const copy = copyPath(site, name);
  post.terminal.switchOff(Number.MAX_SAFE_INTEGER);
  // Whoever was using the terminal sees it die, and the witness notes what it had recorded.
  await (holdsHub ? hub.stop() : time.pass(0));
  await post.terminal.whileOff(async () => {
    witness.noteExpectedRefunds();
    const { id } = witness.membershipOf(post);
    const atHub = witness.atHub('SELECT signature FROM journal WHERE terminal = ?', id);
    const restore = { terminal: name, whole, backupAt, at: time.now(), before: readTerminal(path) };
    for (const { knownTo } of witness.restores) knownTo?.delete(name);
    const { places, orders } = readTerminal(copy);
    witness.restores.push({
      ...restore,
      ...{ atHub, places, orders },
      noticedAt: whole ? Infinity : time.now(),
    });
    witness.close();
    post.witness.close();

    if (whole) copyFiles(copy, path, TERMINAL_FILES);
    else await (await backUpNow(path, time, join(copy, 'guichet.db')))();
    if (whole && holdsHub) {
      putHubBack(site, copy, backupAt);
      site.hubBackupAt = undefined;
    }
    post.wasPutBack = whole;
    // Someone who is in the middle of a payment still holds this witness.
    Object.assign(post.witness, openWitness(post));
    witness.noteTrouble(post);
    if (holdsHub) await hub.start();
  });
}

/** A manager vouches for a folder that the hub refuses. Only one that was put back may need it. */
export async function vouchIfRefused(site, post) {
  const { refusal } = site.witness.membershipOf(post);
  if (!refusal) return;
  if (!post.wasPutBack) site.errors.push(`${post.name} is refused (${refusal}), and was not put back`);
  post.wasPutBack = false;
  site.count('Site', 'folders vouched for by a manager');
  post.terminal.switchOff(Number.MAX_SAFE_INTEGER);
  await site.time.pass(0);
  await post.terminal.whileOff(async () => {
    using folder = await openDataFolder(post.path, 'write', null);
    beginAgain(folder.store, site.random.id(), 'Responsable');
  });
  site.witness.noteTrouble(post);
}
