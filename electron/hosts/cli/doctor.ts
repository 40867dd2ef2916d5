import { isWindowsPrinterPort } from '../../../shared/contract/settings-form.ts';
import { TEXTS } from '../../../shared/language.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { connectProviders } from '../../app/providers.ts';
import { checkAncv } from '../../connectors/ancv/health.ts';
import { createPrinter } from '../../connectors/devices/create-printer.ts';
import { describeAddress } from '../../connectors/ports/address.ts';
import { closeSerialPort, openSerialPort } from '../../connectors/ports/serial-port.ts';
import type { PrinterStatus } from '../../connectors/printer/printer.ts';
import { describeDamage, keyFits, UNFIT_KEYS } from '../../office/backups/damage.ts';
import { type DataFolder, openDataFolder } from '../../office/set-up/data-folder.ts';
import { WINDOWS_PORT_ADVICE } from '../../office/set-up/device-config.ts';
import { moneyUnderWay } from '../../payments/loose-ends.ts';
import { missingKeys } from '../../platform/settings/missing-keys.ts';
import { hasSoundPages } from '../../platform/store/integrity.ts';
import { isCorruption } from '../../platform/store/store.ts';
import { errorMessage } from '../../platform/system/setup-error.ts';
import { readMembership } from '../../site/membership.ts';
import { cardTerminal, type Finding, lyra, notifications } from './doctor-cards.ts';
import { journals } from './doctor-journals.ts';
import { deliveries, mail } from './doctor-mail.ts';
import { site } from './doctor-site.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';

type Check = (folder: DataFolder) => Promise<Finding>;

const CHECKS: Record<string, Check> = {
  data,
  money,
  ancv,
  journals,
  lyra,
  cardTerminal,
  notifications,
  mail,
  deliveries,
  printer,
  scanner,
};

export async function doctor(invocation: Invocation): Promise<Exit> {
  using folder = await openDataFolder(dataFolderOf(invocation), 'read', invocation.platform.keychain);
  const checks = await Promise.all(
    Object.entries({ ...CHECKS, ...(readMembership(folder.store) && { site }) }).map(
      async ([name, check]) => ({ name, ...(await find(name, check, folder)) }),
    ),
  );
  const ok = checks.every((check) => check.status !== 'failed');
  const lines = checks.map(
    ({ status, name, message }) => `${status.padEnd(8)} ${name.padEnd(14)} ${message}`,
  );
  invocation.report({ ok, checks }, lines.join('\n'));
  return ok ? EXIT.success : EXIT.negative;
}

/** A service that has no key would refuse the call, and be blamed for it. */
async function find(name: string, check: Check, folder: DataFolder): Promise<Finding> {
  const missing = missingKeys(folder).filter((field) => field.startsWith(`${name}.`));
  if (missing.length > 0) {
    const advice = 'A backup holds no provider’s key: use « Gestion », « Réglages », or guichet init.';
    return { status: 'failed', message: `Missing: ${missing.join(', ')}. ${advice}` };
  }
  return check(folder).catch((error) =>
    isCorruption(error)
      ? { status: 'failed', message: 'It cannot be checked on a damaged database.' }
      : Promise.reject(error),
  );
}

async function data({ store, path, keys: { journal }, keysSealed }: DataFolder): Promise<Finding> {
  if (!(await hasSoundPages(store.path)))
    return { status: 'failed', message: describeDamage(path, 'database-damaged') };
  if (!keyFits(store, path, journal))
    return { status: 'failed', message: describeDamage(path, 'keys-lost', UNFIT_KEYS) };
  const keys = keysSealed
    ? 'sealed by the system’s keychain'
    : 'not protected by a keychain: whoever can read keys.json as its owner has them';
  return { status: 'ok', message: `${path} is sound. Its keys are ${keys}.` };
}

async function money({ store }: DataFolder): Promise<Finding> {
  const references = new Set(moneyUnderWay(store).map(({ reference }) => reference));
  if (references.size === 0)
    return { status: 'ok', message: 'No payment is unsettled, and nothing is owed back.' };
  const advice = 'Start the till: it settles what it can, and lists the rest in « À vérifier ».';
  return {
    status: 'warning',
    message: `Money is unsettled or owed back on ${[...references].join(', ')}. ${advice}`,
  };
}

async function ancv(folder: DataFolder): Promise<Finding> {
  const client = connectProviders(folder).ancv;
  if (!client) return { status: 'skipped', message: 'Chèque-Vacances Connect is not set up.' };
  const { state, name } = await checkAncv(client);
  const where = `shop ${folder.settings.ancv?.shopId} at ${folder.settings.ancv?.url}`;
  if (state.kind === 'ready' && name === null)
    return { status: 'warning', message: `${TEXTS.en.ancv.shopUnchecked} (${where})` };
  return state.kind === 'down'
    ? { status: 'failed', message: `${explainPayment(state.cause, 'en')} (${state.cause}; ${where})` }
    : { status: 'ok', message: `ANCV knows this point of sale as “${name}”, and it is active (${where}).` };
}

const PRINTER_FINDINGS: Record<PrinterStatus['state'], Finding> = {
  ready: { status: 'ok', message: 'is ready' },
  'paper-low': { status: 'warning', message: 'is low on paper: have a roll at hand' },
  'paper-out': { status: 'failed', message: 'is out of paper: load a roll' },
  'cover-open': { status: 'failed', message: 'has its cover open: close it' },
  jammed: { status: 'failed', message: 'is jammed or faulty: clear its cutter, then switch it off and on' },
  paused: { status: 'failed', message: 'prints nothing' },
  offline: { status: 'failed', message: 'cannot be reached: check its power, its cable and its address' },
};

async function printer({ settings }: DataFolder): Promise<Finding> {
  if (!settings.printer) return { status: 'skipped', message: 'No printer is set up.' };
  const { address } = settings.printer;
  // Version 0.1 took USB001 for a host, and LPT1 for a file.
  const place = address.kind === 'tcp' ? address.host : describeAddress(address);
  const { state, answers, cause } = await createPrinter(address, () => {}).check();
  if (state === 'offline' && isWindowsPrinterPort(place))
    return { status: 'failed', message: `${place} ${WINDOWS_PORT_ADVICE}.` };
  const { status, message } = PRINTER_FINDINGS[state];
  const detail = cause ?? (answers ? null : 'it does not report its paper');
  return {
    status,
    message: `The printer at ${describeAddress(address)} ${message}${detail ? ` (${detail})` : ''}.`,
  };
}

async function scanner({ settings }: DataFolder): Promise<Finding> {
  if (!settings.scanner)
    return { status: 'skipped', message: 'No serial scanner is set up. A keyboard scanner needs none.' };
  const { address } = settings.scanner;
  try {
    await closeSerialPort(await openSerialPort(address));
    return { status: 'ok', message: `The scanner’s port, ${address.path}, opens.` };
  } catch (error) {
    if (/lock port|busy|access denied/i.test(errorMessage(error))) {
      return { status: 'warning', message: `${address.path} is in use: by the till, if it is running.` };
    }
    const advice = 'check its cable, and that this user may use serial ports';
    return {
      status: 'failed',
      message: `The scanner at ${address.path} does not open: ${advice} (${errorMessage(error)}).`,
    };
  }
}
