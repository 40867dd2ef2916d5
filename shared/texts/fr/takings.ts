/** ANCV asks that its product's name always be written in full. */
const CONNECT = 'Chèque-Vacances Connect';

const ways = {
  'ancv-qr': CONNECT,
  'ancv-id': CONNECT,
  'card-form': 'Carte bancaire',
  'card-link': 'Carte bancaire',
  'card-terminal': 'Carte bancaire',
  'card-manual': 'Carte bancaire',
  cash: 'Espèces',
  'paper-voucher': 'Chèque-Vacances papier',
  balance: 'Carte cadeau ou avoir',
  own: 'Autre moyen de paiement',
  'credit-note': 'Avoir',
  other: 'Virement ou autre',
};

/** The names of the means of payment, and of what a closing counts. */
export const takings = {
  ways,
  tenders: {
    ...ways,
    'card-terminal': 'Carte, terminal',
    connect: CONNECT,
    'card-online': 'Carte, en ligne',
  },
  // The two parts of the tender `card-terminal`.
  cardParts: { linked: 'Carte, terminal relié', manual: 'Carte, saisie à la main' },
  gestures: {
    'line-removed': 'Lignes retirées',
    'payment-cancelled': 'Paiements annulés',
    'drawer-opened': 'Ouvertures du tiroir',
    'ticket-reprinted': 'Billets réimprimés',
    'sale-abandoned': 'Ventes abandonnées',
  },
};
