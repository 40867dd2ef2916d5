import { createServer } from 'node:http';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { connectProviders } from '../../app/providers.ts';
import { checkLyra } from '../../connectors/lyra/health.ts';
import type { DataFolder } from '../../office/set-up/data-folder.ts';
import { errorCode, errorMessage, SetupError } from '../../platform/system/setup-error.ts';
import { connectTcp, listen } from '../../platform/system/tcp.ts';
import { hubListener } from '../../site/notices.ts';

export interface Finding {
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  message: string;
}

export const NO_WAY_TO_LEARN =
  'With neither a REST password nor a notification listener, Guichet cannot learn whether a card payment succeeded: a manager must confirm each one from Lyra’s Back Office.';

export async function lyra(folder: DataFolder): Promise<Finding> {
  const { lyra: gateway } = connectProviders(folder);
  if (!gateway) return { status: 'skipped', message: 'Lyra is not set up.' };
  const { siteId, mode, apiUrl } = gateway.settings;
  if (!gateway.client) {
    const limited =
      'There is no REST password: results come by notification alone, there are no payment links, and refunds are made in the Back Office.';
    return { status: 'warning', message: gateway.listens() ? limited : NO_WAY_TO_LEARN };
  }
  const state = await checkLyra(gateway.client, mode);
  const where = `shop ${siteId}, ${mode}, at ${apiUrl}`;
  return state.kind === 'down'
    ? { status: 'failed', message: `${explainPayment(state.cause, 'en')} (${state.cause}; ${where})` }
    : {
        status: 'ok',
        message: `Lyra accepts the REST password (${where}). Only a payment can try the form’s key.`,
      };
}

/** Caisse-AP has no message that moves no money, so this only connects. */
export async function cardTerminal({ settings }: DataFolder): Promise<Finding> {
  if (!settings.cardTerminal) return { status: 'skipped', message: 'No card terminal is connected.' };
  const { host, port } = settings.cardTerminal;
  try {
    (await connectTcp(host, port)).destroy();
    return { status: 'ok', message: `The card terminal at ${host}:${port} takes connections.` };
  } catch (error) {
    const advice = 'check its power, its address, and that it is set to Caisse-AP over IP';
    return {
      status: 'failed',
      message: `The card terminal at ${host}:${port} cannot be reached: ${advice} (${errorMessage(error)}).`,
    };
  }
}

export async function notifications({ settings, store }: DataFolder): Promise<Finding> {
  if (!settings.notifications && hubListener(store))
    return { status: 'ok', message: 'The site’s hub receives them. Whether it is reached was not tried.' };
  if (!settings.notifications) return { status: 'skipped', message: 'No listener is set up.' };
  const { host, port } = settings.notifications;
  try {
    await (await listen(createServer(), host, port)).close();
    return {
      status: 'ok',
      message: `${host}:${port} can be listened on. Whether it is reached from outside was not tried.`,
    };
  } catch (error) {
    const inUse = error instanceof SetupError && errorCode(error.cause) === 'EADDRINUSE';
    return inUse
      ? { status: 'warning', message: `${host}:${port} is in use: by the till, if it is running.` }
      : { status: 'failed', message: errorMessage(error) };
  }
}
