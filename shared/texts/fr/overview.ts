export const overview = {
  terminal: 'Terminal',
  all: 'Tout le site',
  own: (name: string): string => `${name} (ici)`,
  asking: 'Le site est interrogé…',
  retry: 'Réessayer',
  ownSalesOnly:
    'Ce terminal est coupé du site : seules ses ventes sont affichées, et un remboursement fait ailleurs peut y manquer.',
  ownStoryOnly: 'Ce terminal est coupé du site : ce qui s’est passé sur les autres terminaux n’apparaît pas.',
  soldAt: (name: string): string =>
    `Vente faite sur « ${name} », qui seul peut réimprimer son ticket et ses billets.`,
  ownFigures: 'Voir ce terminal',
  byTerminal: 'Par terminal',
  sales: (count: number): string => `${count} vente${count > 1 ? 's' : ''}`,
  unheard: (names: string): string => `Il peut manquer des ventes de : ${names}.`,
  lastSeen: (moment: string): string => `dernier contact le ${moment}`,
  neverSeen: 'aucun contact',
  day: {
    title: 'Journée du site',
    day: 'Journée',
    previous: 'Journée précédente',
    next: 'Journée suivante',
    net: 'Net des clôtures',
    complete: 'Toutes les ventes de cette journée sont clôturées.',
    empty: 'Aucun terminal n’a vendu ce jour-là.',
    missing: (names: string): string => `Ce total est incomplet. Il manque la clôture de : ${names}.`,
    states: {
      closed: 'Clôturée',
      open: 'À clôturer',
      unheard: 'Sans nouvelles',
      idle: 'Aucune vente',
      retired: 'Retiré',
    },
    closesAlone: 'une borne se clôture seule dans la nuit',
    countedUnclosed: (amount: string): string => `${amount} sans clôture, comptés dans le total`,
    unclosed: (amount: string): string => `${amount} hors clôture`,
  },
  review: {
    at: (name: string): string => `À traiter sur « ${name} »`,
    more: (count: number): string => `Et ${count} de plus, à voir sur ce terminal.`,
    unknown: 'Point à vérifier',
  },
  payouts: {
    wholeSite: 'Ce rapprochement porte sur tous les terminaux du site.',
    cutOff:
      'Ce terminal est coupé du site : seuls ses paiements sont comparés, sans les remboursements faits ailleurs. Ceux des autres terminaux sont mis à part.',
    unheard: (names: string): string =>
      `Les derniers paiements de ces terminaux seront comparés à leur retour : ${names}.`,
  },
};
