/** Cards, gift cards and credit notes, as staff see them. */
export const badges = {
  card: (masked: string) => `Carte ${masked}`,
  show: 'Présentez la carte au lecteur, ou tapez son numéro.',
  number: 'Numéro de la carte',
  topUp: {
    action: 'Ajouter au panier',
    print: 'Sans carte : imprimer un code',
    title: 'Recharger',
    cutOff:
      'Cette caisse est coupée du site : les autres postes ne connaîtront cet achat qu’au retour du réseau. D’ici là, faites entrer le client sur son ticket de caisse.',
  },
  pay: {
    action: 'Payer avec cette carte',
    notForGifts: 'Pas pour une carte cadeau',
    left: 'Solde restant',
  },
  purse: {
    empty: 'Il ne reste rien sur cette carte.',
    blocked: 'Cette carte est bloquée. Son solde est gardé, et peut passer sur une autre.',
    blockedMark: 'Bloquée',
    replaced: (masked: string) =>
      `La carte présentée a été remplacée par la carte ${masked}, et ne sert plus.`,
    cutOff: 'Cette caisse est coupée du site : voici les derniers soldes connus, sans leur détail.',
    inside: (moment: string) => `À l’intérieur depuis le ${moment} : ce temps sera décompté à la sortie.`,
    holder: (name: string) => `Au nom de ${name}`,
    name: 'Mettre à un nom',
    rename: 'Changer le nom',
    unname: 'Retirer le nom',
    thisCustomer: 'Mettre la carte à ce nom',
    block: 'Bloquer',
    reallyBlock: 'Vraiment bloquer ?',
    unblock: 'Débloquer',
    replace: 'Remplacer',
    history: 'Derniers mouvements',
  },
  lines: {
    sold: 'Achat',
    'taken-back': 'Achat remboursé',
    spent: 'Paiement',
    'given-back': 'Paiement rendu',
    'credit-note': 'Avoir',
    entry: 'Entrée',
    exit: 'Sortie',
    unwalked: 'Entrée rendue',
    carried: 'Report',
    stay: 'Sortie',
    'missed-exit': 'Sortie non enregistrée',
    overdraft: 'Dû sur la prochaine recharge',
  },
  replace: {
    title: (masked: string) => `Remplacer la carte ${masked}`,
    advice: 'L’ancienne carte est bloquée pour de bon, et tout son solde passe sur la nouvelle.',
    print: 'Sans carte : imprimer un code',
    action: 'Remplacer la carte',
  },
  onScreen: 'Cette caisse n’a pas d’imprimante. Faites photographier ce code : il ne sera plus affiché.',
  lookup: {
    title: 'Billet ou carte',
    ticket: 'Billet',
    pass: 'Abonnement',
    valid: 'Valable',
    left: (count: number) =>
      count > 1 ? `Valable : il reste ${count} entrées` : 'Valable : il reste 1 entrée',
    unsure:
      'Cette caisse est coupée du site, et ce billet a été vendu ailleurs : voici le peu qu’elle en sait.',
    uses: (count: number) =>
      count === 0 ? 'Aucun passage' : count === 1 ? '1 passage' : `${count} passages`,
    sale: 'Sa vente',
    openSale: 'Voir la vente',
  },
  refund: {
    unspent: (left: string) => `Seul ce qui reste est remboursé : ${left}.`,
    spent: 'Tout a été utilisé.',
    blocked: 'Cette carte est bloquée : la somme ira sur son solde, ou sur la carte qui la remplace.',
    asCreditNote: 'Rembourser par un avoir',
    creditNote: 'Avoir',
    handOver: (amount: string) => `Remettez au client son avoir de ${amount}.`,
  },
  page: {
    search: 'Nom, 4 derniers caractères de la carte, ou référence de la vente',
    advice: 'Présentez une carte au lecteur, ou cherchez celle qui a été perdue.',
    none: 'Aucune carte ne correspond.',
  },
  owed: {
    title: 'Ce que le site doit aux porteurs de cartes',
    advice:
      'Une carte cadeau est une dette, hors chiffre d’affaires. Elle y entre, avec sa TVA, quand elle est dépensée.',
    money: (count: number) => `Reste dû, sur ${count} carte${count > 1 ? 's' : ''}`,
    sold: 'Cartes cadeaux vendues',
    creditNotes: 'Avoirs émis',
    spent: 'Dépensé',
    refunded: 'Remboursé',
    overdrawn: 'Dépassements encore dus',
    on: (count: number) => `sur ${count} carte${count > 1 ? 's' : ''}`,
  },
  giftsSold: 'Cartes cadeaux, hors net',
  reader: {
    action: 'Régler le lecteur de badges',
    advice:
      'Deux lecteurs peuvent écrire le même badge de deux façons. Présentez à celui-ci un badge déjà rechargé à une autre caisse.',
    learn: 'Régler ce lecteur',
    other: 'Je l’ai présenté au lecteur de l’autre côté',
    learnt: (masked: string) =>
      `Ce lecteur a reconnu la carte ${masked}. Il lit désormais les badges comme le reste du site.`,
  },
  product: {
    title: 'Se met sur une carte',
    units: { none: 'Non', money: 'Carte cadeau', entries: 'Entrées', minutes: 'Heures', days: 'Forfait' },
    amounts: { entries: 'Nombre d’entrées', minutes: 'Nombre d’heures', days: 'Nombre de jours' },
    missedExit: 'Sans sortie, décompter (min)',
    gift: 'La carte reçoit le prix du produit. Elle se vend hors TVA, sans remise ni Chèque-Vacances.',
  },
};
