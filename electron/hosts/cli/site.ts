import { formatMinutes, isoDay, localTime } from '../../../shared/moment.ts';
import { formatMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Invitation } from '../../../shared/site/calls.ts';
import type { SiteDuty } from '../../../shared/site/fields.ts';
import { writePairingCode } from '../../../shared/site/pairing-code.ts';
import { COMMAND_LINE } from '../../app/duties.ts';
import { foundSite, openHomeHub } from '../../app/home-hub.ts';
import { askHub } from '../../app/site.ts';
import { HubUnreachable } from '../../connectors/hub/call-hub.ts';
import { openPairing } from '../../connectors/hub/pairing.ts';
import { invite as inviteTo } from '../../hub/roster/pairing.ts';
import { holdsHub } from '../../hub/serving/open-hub.ts';
import { type DataFolder, openDataFolder } from '../../office/set-up/data-folder.ts';
import { joinSite } from '../../office/site/join.ts';
import { resumeReplacing } from '../../office/site/replace.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { FolderInUse } from '../../platform/system/lock.ts';
import { SetupError } from '../../platform/system/setup-error.ts';
import { CALL_TIMEOUT_MS } from '../../site/exchange.ts';
import { readMembership, readReplacing } from '../../site/membership.ts';
import { lastPosted } from '../../site/outbox.ts';
import { createRecords } from '../../site/records.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';
import { causeOf, startInStep } from './one-command.ts';

function open(invocation: Invocation, access: 'read' | 'write'): Promise<DataFolder> {
  return openDataFolder(dataFolderOf(invocation), access, invocation.platform.keychain);
}

/** What the hub refuses is a negative result. Only a code that cannot be read is a misuse. */
function asFailure(error: unknown): never {
  const isMisuse = error instanceof Refusal && error.problem.code === 'site-code-invalid';
  throw error instanceof Refusal && !isMisuse ? new SetupError(causeOf(error)) : error;
}

/** A terminal's id at the hub, from the one that its receipts carry or else from its name. */
async function idOfTerminal(folder: DataFolder, label: string): Promise<string> {
  if (!readMembership(folder.store)) throw new Refusal('site-not-serving');
  const { terminals } = await askHub(folder, 'status', {});
  const byId = terminals.filter(({ terminalId }) => terminalId === label);
  const [found, twin] = byId.length > 0 ? byId : terminals.filter(({ name }) => name === label);
  if (found && !twin) return found.id;
  throw new UsageError(
    `${label} must name one of the site’s terminals: ${terminals.map(({ terminalId }) => terminalId).join(', ')}.`,
  );
}

async function invitationFrom(folder: DataFolder, duty: SiteDuty, replace?: string): Promise<Invitation> {
  const replaces = replace === undefined ? undefined : await idOfTerminal(folder, replace);
  if (readMembership(folder.store)?.home === false) return askHub(folder, 'invite', { duty, replaces });
  if (!holdsHub(folder.path)) throw new Refusal('site-not-serving');
  const hub = await openHomeHub(folder);
  return inviteTo(hub, duty, replaces).finally(hub.close);
}

export async function invite(
  invocation: Invocation,
  options: { duty: SiteDuty; address?: string; replace?: string },
): Promise<Exit> {
  using folder = await open(invocation, 'read');
  const { secret, expiresAt, addresses } = await invitationFrom(folder, options.duty, options.replace).catch(
    asFailure,
  );
  const code = writePairingCode({ address: options.address ?? addresses[0] ?? '', secret });
  invocation.progress(
    'This code works once, within 15 minutes. On the new terminal, run: guichet site join CODE',
  );
  invocation.report({ code, expiresAt: momentOf(expiresAt, folder) }, code);
  return EXIT.success;
}

export async function retire(
  invocation: Invocation,
  label: string,
  options: { heir?: string },
): Promise<Exit> {
  using folder = await open(invocation, 'read');
  const idOf = (named: string): Promise<string> => idOfTerminal(folder, named).catch(asFailure);
  const [id, heir] = [await idOf(label), options.heir === undefined ? null : await idOf(options.heir)];
  await askHub(folder, 'terminal.retire', { id, heir }).catch(asFailure);
  invocation.report(
    { retired: label, heir: options.heir ?? null },
    `${label} is retired.${heir ? ` Its open work passes to ${options.heir}.` : ''}`,
  );
  return EXIT.success;
}

interface Exchanged {
  sent: number;
  received: number;
  waiting: number;
  error?: string;
}

async function exchange(invocation: Invocation, folder: DataFolder, patienceMs?: number): Promise<Exchanged> {
  const { app, error, earlier } = await startInStep(invocation, folder, { patienceMs });
  const { sent = 0, received = 0 } = app.site?.counts ?? {};
  const waiting = app.site?.state().waiting ?? 0;
  await app.close();
  return { sent: earlier.sent + sent, received: earlier.received + received, waiting, error };
}

function reportExchange(invocation: Invocation, result: Exchanged): Exit {
  if (result.error) invocation.progress(result.error);
  invocation.report(result, `${result.sent} sent, ${result.received} received, ${result.waiting} waiting.`);
  return result.error ? EXIT.negative : EXIT.success;
}

export async function join(invocation: Invocation, words: string[]): Promise<Exit> {
  using folder = await open(invocation, 'write');
  using pairing = await openPairing(words.join('')).catch((error) =>
    // The code of a replacement that was cut short is spent, and no longer needed.
    readReplacing(folder.store) && error instanceof Refusal && error.problem.code === 'site-code-unknown'
      ? null
      : asFailure(error),
  );
  if (!pairing) return await synced(invocation, folder);
  await joinSite(folder, invocation.platform.keychain, pairing, COMMAND_LINE).catch(asFailure);
  invocation.progress(`${folder.settings.terminalId} has joined the site at ${pairing.address}.`);
  return reportExchange(invocation, await exchange(invocation, folder, CALL_TIMEOUT_MS));
}

export async function sync(invocation: Invocation): Promise<Exit> {
  using folder = await open(invocation, 'write');
  return await synced(invocation, folder);
}

async function synced(invocation: Invocation, folder: DataFolder): Promise<Exit> {
  await resumeReplacing(folder, invocation.platform.keychain).catch(asFailure);
  return reportExchange(invocation, await exchange(invocation, folder));
}

/** A moment on the site's wall clock, as 2027-07-14T10:30. */
function momentOf(at: number, { settings }: DataFolder): string {
  const { day, minutes } = localTime(at, settings.shop.timeZone);
  return `${isoDay(day)}T${formatMinutes(minutes)}`;
}

/** It only reads, so it works beside a running terminal. With no hub in reach, it gives what the hub last said. */
export async function status(invocation: Invocation): Promise<Exit> {
  using folder = await open(invocation, 'read');
  const { store, settings } = folder;
  const membership = readMembership(store);
  if (!membership) {
    const terminals = [{ id: settings.terminalId, lastSeenAt: momentOf(Date.now(), folder) }];
    invocation.report(
      { reachable: true, waiting: 0, terminals, conflicts: [] },
      'This terminal is a site of one.',
    );
    return EXIT.success;
  }
  let fault: unknown = membership.refusal && new Refusal(membership.refusal);
  const heard = await askHub(folder, 'status', {}).catch((error) => {
    fault = error;
    return null;
  });
  const { allKept } = createRecords(store, '', {});
  const roster =
    heard?.terminals ?? allKept('terminal').map(({ id, value }) => ({ ...value, id, lastSeenAt: null }));
  const terminals = roster.map(({ terminalId: id, name, duty, status, lastSeenAt }) => ({
    ...{ id, name, duty, status },
    lastSeenAt: lastSeenAt === null ? null : momentOf(lastSeenAt, folder),
  }));
  const unsettled =
    heard?.conflicts ?? allKept('conflict').flatMap(({ value }) => (value.settled ? [] : [value]));
  const conflicts = unsettled.map(({ kind, terminal, at, detail }) => ({
    ...{ kind, detail, at: momentOf(at, folder) },
    terminal: roster.find(({ id }) => id === terminal)?.terminalId ?? terminal,
  }));
  const waiting = lastPosted(store) - membership.taken;
  const refusal = fault && !(fault instanceof HubUnreachable) ? causeOf(fault) : undefined;
  const lines = [
    `${fault ? causeOf(fault) : 'The hub answers.'} Facts waiting to be sent: ${waiting}.`,
    ...terminals.map(
      (each) => `${each.name} (${each.duty}, ${each.status}), last seen: ${each.lastSeenAt ?? 'unknown'}`,
    ),
    ...conflicts.map((each) =>
      `To check, on ${each.terminal} at ${each.at}: ${each.kind} ${each.detail}`.trim(),
    ),
  ];
  invocation.report({ reachable: heard !== null, refusal, waiting, terminals, conflicts }, lines.join('\n'));
  return EXIT.success;
}

export async function report(
  invocation: Invocation,
  { from, until }: { from: number; until: number },
): Promise<Exit> {
  if (from > until) throw new UsageError('--from is after --until.');
  // A terminal that is running has sent what it has, and its folder can still be read.
  const own = await open(invocation, 'write').catch((error) =>
    error instanceof FolderInUse ? null : Promise.reject(error),
  );
  using folder = own ?? (await open(invocation, 'read'));
  if (own) {
    await foundSite(folder, invocation.platform.keychain);
    const { error } = await exchange(invocation, folder);
    if (error) throw new SetupError(error);
  }
  if (!readMembership(folder.store))
    throw new SetupError(
      'This folder has no part in a site yet. Stop its terminal, or use another of the site’s.',
    );
  const { settings } = folder;
  const totals = await askHub(folder, 'report', { from, until, environment: environmentOf(settings) }).catch(
    asFailure,
  );
  const lines = [...totals.terminals, { ...totals, name: 'Whole site' }].map(
    ({ name, sales, net, admissions }) =>
      `${name}: ${sales} sales, ${formatMoney(net, settings.shop.currency, 'en')} net, ${admissions} admissions.`,
  );
  invocation.report(totals, lines.join('\n'));
  return EXIT.success;
}
