const plural = (count: number): string => (Math.abs(count) > 1 ? 's' : '');

export const stock = {
  product: {
    keep: 'Suivre le stock',
    cost: 'Coût d’achat unitaire, hors taxes',
    plainCost: 'Coût d’achat unitaire',
    alertAt: 'Alerter quand il en reste',
  },
  till: {
    none: (name: string) => `${name} : stock à zéro.`,
    few: (name: string, left: number) => `${name} : ${left} seulement en stock.`,
    sellAnyway: 'Vous pouvez vendre ce que le client a en main.',
  },
  restock: 'Remettre les articles en stock',
  page: {
    search: 'Nom, référence ou code-barres',
    onlyShort: 'À commander',
    export: 'Exporter',
    more: 'Voir la suite',
    empty: 'Aucun produit n’a de stock. Cochez « Suivre le stock » sur sa fiche, dans le catalogue.',
    noMatch: 'Aucun produit ne correspond.',
    cutOff:
      'Cette caisse est coupée du site : ces quantités ne comptent pas ce que les autres postes ont fait depuis.',
    value: 'Valeur au coût d’achat',
    units: 'Articles en stock',
    short: 'Produits à commander',
    uncosted: (count: number) =>
      `La valeur ne compte pas ${count} produit${plural(count)} sans coût d’achat.`,
    threshold: (level: number) => `alerte à ${level}`,
    low: 'Stock bas',
    out: 'Épuisé',
    negative: 'À recompter',
  },
  kinds: { delivery: 'Livraison', loss: 'Perte', count: 'Inventaire', sale: 'Vente', return: 'Retour' },
  moves: {
    level: (level: number) => `En stock : ${level}`,
    none: 'Aucun mouvement. Saisissez une livraison, ou faites un inventaire.',
    gap: (gap: string) => `écart ${gap}`,
    absorbed: 'avant le dernier inventaire',
  },
  sheet: {
    advice: {
      delivery: 'Scannez chaque article reçu, ou cherchez un produit et tapez sa quantité.',
      loss: 'Scannez chaque article cassé, périmé ou disparu, ou cherchez un produit et tapez sa quantité.',
      count:
        'Scannez chaque article, en rayon et en réserve, un produit après l’autre. Les caisses peuvent continuer à vendre.',
    },
    note: { delivery: 'Fournisseur ou bon de livraison', loss: 'Motif', count: 'Remarque' },
    commit: { delivery: 'Valider la livraison', loss: 'Valider la perte', count: 'Valider l’inventaire' },
    total: (units: number, products: number) =>
      `${units} article${plural(units)}, ${products} produit${plural(products)}`,
    expected: (level: number) => `${level} en stock`,
    older: (count: number) => `Et ${count} autre${plural(count)}, que la recherche retrouve.`,
    quantity: 'Quantité',
    remove: 'Retirer de la saisie',
    zeroRest: 'Inventaire complet : mettre à zéro les produits non comptés',
    discard: 'Abandonner',
    reallyDiscard: 'Effacer cette saisie ?',
  },
};
