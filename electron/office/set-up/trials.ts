import type { TestedPart, Trial } from '../../../shared/contract/settings-form.ts';
import { scanAsShown } from '../../../shared/scan/read-scan.ts';
import { layOut } from '../../../shared/slip/layout.ts';
import { testSlip } from '../../../shared/slip/test-slip.ts';
import { createAncvClient } from '../../connectors/ancv/client.ts';
import { checkAncv } from '../../connectors/ancv/health.ts';
import { createCardTerminal } from '../../connectors/card-terminal/client.ts';
import { createPrinter } from '../../connectors/devices/create-printer.ts';
import { listenToScanner } from '../../connectors/devices/scanner.ts';
import { createLyraClient } from '../../connectors/lyra/client.ts';
import { checkLyra } from '../../connectors/lyra/health.ts';
import { encodeSlip, qrModeOf } from '../../connectors/printer/escpos.ts';
import { systemClock } from '../../platform/system/clock.ts';
import { systemNetwork } from '../../platform/system/http.ts';
import { letterheadOf } from '../../selling/sales/letterhead.ts';
import { tryMail } from '../alerts/mail/trial.ts';
import { tryJournalSpace } from '../payouts/host-keys.ts';
import type { Config } from './config.ts';
import type { DataFolder } from './data-folder.ts';
import { tryTurnstile } from './turnstile-trial.ts';

// The work of each Test button, on the settings as typed. None moves money or changes what is saved.

const SCAN_WAIT_MS = 15_000;

type Trials = {
  [Part in TestedPart]: (given: NonNullable<Config[Part]>, folder: DataFolder | null) => Promise<Trial>;
};

export const TRIALS: Trials = {
  async ancv(account) {
    const { state, name } = await checkAncv(createAncvClient(account, systemNetwork));
    if (state.kind === 'down') return state;
    return name === null ? { kind: 'ancv-unchecked' } : { kind: 'ancv', name };
  },

  journals: ({ secrets, ...account }, folder) => tryJournalSpace(folder?.store ?? null, account, secrets),

  async lyra({ apiUrl, siteId, mode, keys }) {
    const password = keys[mode]?.restPassword;
    if (!apiUrl || !password) return { kind: 'lyra-untried' };
    const state = await checkLyra(createLyraClient({ apiUrl, siteId, password }, systemNetwork), mode);
    return state.kind === 'down' ? state : { kind: 'lyra' };
  },

  cardTerminal: async (settings) =>
    (await createCardTerminal(settings).isReachable())
      ? { kind: 'terminal' }
      : { kind: 'down', cause: 'TERMINAL_UNREACHABLE' },

  mail: (account, folder) => tryMail(account, folder?.settings),

  async printer(given, folder) {
    const { address, columns } = given;
    const printer = createPrinter(address, () => {});
    const slip = layOut(testSlip(columns, letterheadOf(folder?.store ?? null, given)), columns);
    const delivery = await printer.print(await encodeSlip(slip, qrModeOf(given)), () => true);
    if (delivery === 'printed') return { kind: 'printed' };
    const { state, cause } = await printer.check();
    if (address.kind === 'system' && cause) return { kind: 'printer-queue', cause };
    return { kind: 'printer', state: state === 'ready' || state === 'paper-low' ? 'offline' : state };
  },

  turnstile: tryTurnstile,

  async scanner({ address }, folder) {
    // A port opens once. The running terminal has this one, and shows its scans.
    if (address.path === folder?.settings.scanner?.address.path) return { kind: 'scanner-listening' };
    const { promise, resolve } = Promise.withResolvers<Trial>();
    const cancel = systemClock.after(SCAN_WAIT_MS, () => resolve({ kind: 'scanner-silent' }));
    const listener = listenToScanner(address, systemClock, {
      onScan: (text) => resolve({ kind: 'scan', text: scanAsShown(text) }),
      onHalfScan: () => {},
      onConnection: (connected) => connected || resolve({ kind: 'scanner-closed' }),
    });
    const trial = await promise;
    cancel();
    await listener.stop();
    return trial;
  },
};
