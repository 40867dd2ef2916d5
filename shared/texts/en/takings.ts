import type { takings as french } from '../fr/takings.ts';

/** ANCV asks that its product's name always be written in full. */
const CONNECT = 'Chèque-Vacances Connect';

const ways = {
  'ancv-qr': CONNECT,
  'ancv-id': CONNECT,
  'card-form': 'Bank card',
  'card-link': 'Bank card',
  'card-terminal': 'Bank card',
  'card-manual': 'Bank card',
  cash: 'Cash',
  'paper-voucher': 'Paper Chèque-Vacances',
  balance: 'Gift card or credit note',
  own: 'Other tender',
  'credit-note': 'Credit note',
  other: 'Transfer or other',
};

export const takings: typeof french = {
  ways,
  tenders: {
    ...ways,
    'card-terminal': 'Card, terminal',
    connect: CONNECT,
    'card-online': 'Card, online',
  },
  cardParts: { linked: 'Card, linked terminal', manual: 'Card, typed by hand' },
  gestures: {
    'line-removed': 'Lines removed',
    'payment-cancelled': 'Payments cancelled',
    'drawer-opened': 'Drawer openings',
    'ticket-reprinted': 'Tickets reprinted',
    'sale-abandoned': 'Sales abandoned',
  },
};
