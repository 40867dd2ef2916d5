/** The régie: its safe, its remittances and its statements. */
export const regie = {
  safe: 'Espèces au coffre',
  drawers: 'Dans les tiroirs, hors fonds',
  ceiling: 'Plafond d’encaisse',
  over: (held: string, ceiling: string): string =>
    `La régie détient ${held} en espèces, pour un plafond de ${ceiling}. Un versement est à faire.`,
  overDot: 'Plafond d’encaisse atteint',
  toRemit: 'À verser',
  empty: 'Le coffre est vide. Chaque clôture y met sa recette ; le fond de caisse reste dans le tiroir.',
  count: (count: number, day: string): string => `${count} somme${count > 1 ? 's' : ''}, depuis le ${day}`,
  remit: 'Verser',
  untick: 'Décochez ce qui reste au coffre. Un bordereau ne se modifie plus.',
  all: 'Tout',
  make: (amount: string): string => `Établir le bordereau de ${amount}`,
  made: (number: string): string => `Le bordereau ${number} est établi.`,
  sums: {
    drawer: 'Recette du tiroir',
    skim: 'Mouvement en cours de journée',
    piece: 'Titre',
    rest: 'Écart ou remboursement',
  },
  slips: 'Bordereaux',
  noSlip: 'Aucun versement.',
  tickets: 'Relevé des billets',
  day: 'Journée',
  noTicket: 'Aucun billet ce jour-là.',
  open: 'journée ouverte',
  series:
    'Chaque caisse numérote à part chaque prix d’un tarif : un même numéro peut figurer dans deux séries.',
  columns: ['Tarif', 'Série (prix)', 'Numéros', 'Émis', 'Annulés', 'Recette'],
  month: 'État mensuel',
  monthAdvice:
    'Par ligne budgétaire et par moyen de paiement, à signer. Les lignes se règlent dans Comptabilité.',
  whichMonth: 'Mois',
  terms: { title: 'Réglages de la régie', name: 'Nom de la régie', keeper: 'Régisseur', none: 'Aucun' },
  toSafe: { out: 'Mis au coffre', in: 'Pris au coffre' },
};
