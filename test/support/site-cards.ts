import { onTestFinished } from 'vitest';
import { homeReceivers } from '../../electron/app/home-hub.ts';
import { startListener } from '../../electron/connectors/notifications/listener.ts';
import { API_PATH, FORM_PATH } from '../../simulator/lyra/index.ts';
import { freePort } from './ports.ts';
import { LYRA_SHOP } from './site.ts';
import { openSite } from './whole-site.ts';

/** A site that takes cards, and whose hub gets the providers' notifications on a real port. */
export async function openCardSite({ lyra = {}, format = 'form', config = {}, ...options } = {}) {
  const [port, spare] = [await freePort(), await freePort()];
  const publicUrl = `http://127.0.0.1:${port}`;
  const urls = { formUrl: `http://127.0.0.1${FORM_PATH}`, apiUrl: `http://127.0.0.1${API_PATH}` };
  const site = await openSite({
    ...options,
    config: {
      lyra: { ...LYRA_SHOP, ...urls, ...lyra },
      notifications: { listen: `127.0.0.1:${spare}`, publicUrl },
      ...config,
    },
  });
  // The harness runs the hub apart from its terminal, so it gives that hub a port of its own.
  const folder = site.first.folder();
  const receivers = await homeReceivers(async () => site.hub(), site.clock);
  const listener = await startListener({ ...folder.settings.notifications, port }, receivers, site.hub().log);
  onTestFinished(listener.close);
  site.lyra.setNotifications({ url: `${publicUrl}/notify/lyra`, format });
  const withNoListener = { config: { notifications: null } };

  return {
    ...site,
    publicUrl,
    add: (terminalId) => site.add(terminalId, withNoListener),
    lone: (terminalId) => site.lone(terminalId, withNoListener),
    /** Lets Lyra send what it has to, and the terminals act on it. */
    async hear(ms = 1000) {
      await site.lyra.runDue();
      await site.clock.pass(ms);
    },
    async post(body, provider = 'lyra') {
      const response = await fetch(`${publicUrl}/notify/${provider}`, { method: 'POST', body });
      return [response.status, await response.text()];
    },
    /** What the hub still holds of notifications. */
    held: () =>
      site.until(
        Promise.all(
          ['mail', 'unclaimed_notices'].map((table) => site.hub().db.selectFrom(table).selectAll().execute()),
        ).then((tables) => tables.flat()),
      ),
  };
}

/** The form of the till's payment, or else of the enrolment on its screen. */
export function formOf(till) {
  const { id } = till.views().customers.enrolment ?? till.sale().attempt;
  return till.app().paymentPage.open(id, 'http://127.0.0.1:9/pay/x').fields;
}

/** Sells two adults' tickets on Lyra's page, and returns the form. Nothing is notified yet. */
export async function sellByCard(till) {
  await till.sell(['adult', 'adult'], { method: 'card-form' });
  const form = formOf(till);
  till.lyra.buyer.openForm(form).pay('accepted');
  await till.clock.pass(2000);
  return form;
}
