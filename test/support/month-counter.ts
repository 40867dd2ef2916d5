import { CROWD } from '../../simulator/ancv/index.ts';
import { formOf } from './site-cards.ts';
import { by } from './tenders.ts';

// What staff do during the simulated month. Each step notes what it should do to the books, from its own list of
// prices: no amount is read back from a till.

export const ACCOUNTS = {
  ...{ cash: '530000', cheque: '511200', card: '511500', online: '511510', connect: '511600' },
  ...{ transfer: '511700', gift: '419110', remitted: '580000', bank: '512000', fees: '627000' },
  ...{ losses: '658000', gains: '758000' },
};
export const owedBy = ({ name }) => `411000 ${name}`;
export const advancedBy = ({ name }) => `419100 ${name}`;
export const passedToTown = ({ name }) => `467000 ${name}`;

export const FLOAT = 50_000;
const GIFT = 5000;
const PRICES = { adult: 1200, child: 800, cap: 450, crepe: 230, junior: 700, lesson: 1100 };
const RATES = { cap: '20', crepe: '5,5' };

const worthOf = (lines) => lines.reduce((total, { price, quantity }) => total + price * quantity, 0);

export function openCounter(site, tills) {
  const { clock, lyra } = site;
  const [sold, balances, gifts] = [{}, {}, new Map()];
  const drawers = new Map(tills.map((till) => [till, { cash: 0, cheque: 0 }]));

  function post(account, amount) {
    balances[account] = (balances[account] ?? 0) + amount;
  }

  function receive(till, way, amount, { organisation, code } = {}) {
    post(way === 'account' ? owedBy(organisation) : ACCOUNTS[way], amount);
    if (way === 'cash' || way === 'cheque') drawers.get(till)[way] += amount;
    if (way === 'gift') gifts.set(code, (gifts.get(code) ?? 0) - amount);
  }

  function noteSold(lines, sign) {
    for (const line of lines) {
      const rate = RATES[line.sku] ?? '10';
      sold[rate] = (sold[rate] ?? 0) + sign * worthOf([line]);
    }
  }

  const PAYING = {
    cash: (till, amount) => till.pay({ method: 'cash', handed: amount + 500 }),
    card: (till) => till.pay({ method: 'card-manual' }),
    cheque: (till, amount) => till.pay(by('cheque', amount)),
    gift: (till, _, { code }) => till.pay({ method: 'balance', code }),
    account: (till, amount) => till.onAccount('BC-17', amount),
    connect: (till, amount) => till.payWithConnect(amount, 'ancv-id', CROWD),
    async online(till) {
      await till.pay({ method: 'card-form' });
      lyra.buyer.openForm(formOf(till)).pay('accepted');
    },
  };

  /** Has the basket on screen paid one `way`, all but the part `inCash`. */
  async function checkOut(till, quantities, { way, inCash = 0, ...payer }) {
    const lines = Object.entries(quantities).map(([sku, quantity], index) => {
      return { lineId: index + 1, sku, quantity, price: payer.organisation?.prices[sku] ?? PRICES[sku] };
    });
    const amount = worthOf(lines) - inCash;
    await PAYING[way](till, amount, payer);
    if (inCash > 0) await PAYING.cash(till, inCash);
    for (let seconds = 0; !till.sale().completion; seconds++) {
      if (seconds > 60) throw new Error(`A sale paid by ${way} did not end.`);
      await clock.pass(1000);
    }
    noteSold(lines, 1);
    receive(till, way, amount, payer);
    receive(till, 'cash', inCash);
    return { id: till.sale().id, till, lines, way, amount, inCash, payer };
  }

  return {
    ...{ sold, balances, gifts, post, receive, checkOut },

    async sell(till, quantities, payment) {
      if (payment.organisation) await till.sellTo(payment.organisation.id, []);
      for (const [sku, quantity] of Object.entries(quantities)) till.fill(Array(quantity).fill(sku));
      return checkOut(till, quantities, payment);
    },

    async sellGift(till, code) {
      till.do('basket.top-up', { sku: 'gift', code });
      await PAYING.card(till);
      receive(till, 'card', GIFT);
      receive(till, 'gift', -GIFT, { code });
    },

    /** Refunds the whole sale, or one unit of its first line. The money is expected back by `way`. */
    async refund(till, sale, { whole = false, way = sale.way } = {}) {
      const lines = whole ? sale.lines : [{ ...sale.lines[0], quantity: 1 }];
      await till.refund(
        sale.id,
        lines.map(({ lineId, quantity }) => ({ lineId, quantity })),
      );
      await clock.pass(2000);
      noteSold(lines, -1);
      receive(till, way, -worthOf(lines), sale.payer);
      return worthOf(lines);
    },

    /** Counts the drawer with `gap` cents too many. */
    async close(till, gap) {
      const { cash, cheque } = drawers.get(till);
      const counted = [{ value: 1, count: FLOAT + cash + gap }];
      await till.close({ cash: counted, vouchers: [], own: [{ id: 'cheque', amount: cheque }] });
      drawers.set(till, { cash: 0, cheque: 0 });
      post(ACCOUNTS.cash, gap);
      post(gap < 0 ? ACCOUNTS.losses : ACCOUNTS.gains, -gap);
    },
  };
}
