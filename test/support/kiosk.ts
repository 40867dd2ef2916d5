import { expect, onTestFinished } from 'vitest';
import { admitAlone } from '../../electron/screens/gate/admit.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { openCardTill } from './cards.ts';
import { TICKET_PRODUCTS } from './site.ts';

/** A kiosk with every means of payment and a printer, ready for its first visitor. */
export async function openKiosk(config = {}, printerConfig = {}) {
  const printer = createPrinterSimulator();
  const socket = await printer.listen();
  onTestFinished(() => socket.close());
  const terminal = await openCardTill({
    duty: 'kiosk',
    skus: [],
    products: TICKET_PRODUCTS,
    printer: { address: socket.address, ...printerConfig },
    ...config,
  });
  const view = () => terminal.views().kiosk;

  const kiosk = Object.assign(terminal, {
    printer,
    view,
    paperTickets: () => printer.papers().filter(({ text }) => text.includes('Billet n°')),
    /** As the kiosk's own window. */
    touch: (name, input = {}) => terminal.app().call('kiosk', { name, input }).problem?.code,
    /** Sockets take real time, and the kiosk virtual time: this lets both pass, the latter slowly. */
    eventually: (look) => expect.poll(() => terminal.clock.pass(10).then(look)),
    reaches: (stage) => kiosk.eventually(() => view().stage).toBe(stage),
    choose: (...skus) => skus.map((sku) => kiosk.touch('kiosk.add', { sku, by: 1 })),
    pay: (offer) =>
      kiosk.touch('kiosk.pay', { remaining: view().sale?.remaining ?? view().basket.total, offer }),
    async putOnPhone(method = 'ancv-qr') {
      kiosk.pay({ method, beneficiary: '10001001576' });
      await kiosk.eventually(() => view().sale?.attempt?.state.progress?.step).toMatch(/scan|adjust/);
      if (method === 'ancv-qr') terminal.phone.scan(terminal.ancv.displayedQr());
    },
    async approve(amount) {
      terminal.phone.approve(amount);
      await terminal.clock.pass(1000);
    },
    admit(text) {
      const { core } = terminal.app();
      return core.store.write(() => admitAlone(core, { text, direction: 'in', byReader: false })).admission;
    },
  });
  await kiosk.eventually(() => JSON.stringify(terminal.views().status)).not.toContain('checking');
  return kiosk;
}
