/** The words of a catalogue's import. A fault follows its place, and `{}` stands for its detail. */
export const catalogImport = {
  nameIn: (language: string) => `Nom (${language})`,
  conditionsIn: (language: string) => `Conditions (${language})`,
  priceFor: (category: string) => `Prix (${category})`,
  otherBarcode: 'Autre code-barres',
  basis: 'Les prix du fichier sont',
  bases: { 'with-vat': 'TTC', 'before-vat': 'Hors taxes' },
  oneRate: 'TVA des produits qui n’en ont pas',
  byGroup: 'Un taux par catégorie',
  rateOf: (category: string) => (category === '' ? 'TVA sans catégorie' : `TVA de « ${category} »`),
  rateOfClass: (name: string) => `TVA de la classe « ${name} »`,
  toAnswer: 'Rien n’a été importé : Guichet a besoin de vos réponses.',
  madeReferences: (count: number) =>
    count === 1
      ? 'Une référence est créée à partir du nom.'
      : `${count} références sont créées à partir des noms.`,
  leftOut: (count: number, names: string) =>
    `${count === 1 ? 'Ligne laissée' : `${count} lignes laissées`} de côté : ${names}`,
  reasons: { inactive: 'hors vente', 'open-price': 'prix libre', 'by-weight': 'au poids' },
  fields: {
    sku: 'Référence',
    name: 'Désignation',
    variant: 'Variante',
    price: 'Prix TTC',
    priceBeforeVat: 'Prix HT',
    vat: 'TVA',
    basis: 'HT ou TTC',
    vatAmount: 'Montant de TVA',
    vatFlag: 'TVA du titre, oui ou non',
    vatClass: 'Classe de TVA',
    taxable: 'Soumis à la TVA',
    barcode: 'Code-barres',
    otherBarcodes: 'Autres codes-barres',
    category: 'Catégorie',
    ancvEligible: 'Chèque-Vacances',
    kiosk: 'Borne',
    ticket: 'Billet',
    admissions: 'Personnes',
    entries: 'Entrées du billet',
    days: 'Jours de validité',
    from: 'Valable du',
    until: 'Valable jusqu’au',
    zones: 'Zones d’accès',
    activity: 'Activité à réserver',
    proof: 'Justificatif demandé',
    returns: 'Retour autorisé',
    creditUnit: 'Unité de recharge',
    creditAmount: 'Quantité rechargée',
    missedExit: 'Minutes sans sortie',
    rhythm: 'Rythme des prélèvements',
    payments: 'Nombre de prélèvements',
    firstAmount: 'Montant des premiers prélèvements',
    firstCount: 'Nombre de premiers prélèvements',
    pack: 'Contenu du pack',
    accompanied: 'Jamais seul en borne',
    stocked: 'Stock suivi',
    cost: 'Coût du stock HT',
    alertAt: 'Seuil de stock bas',
    active: 'En vente',
    archived: 'Archivé',
    byWeight: 'Vendu au poids',
    key: 'Identifiant de l’autre logiciel',
    parent: 'Produit parent',
    rowType: 'Type de ligne',
  },
  faults: {
    'activity-one-entry': 'un billet pour une activité donne une seule entrée ; écrivez 1 sous Entrées',
    'barcode-repeated': 'ce code-barres est en double avec la ligne {} ; donnez à chaque produit le sien',
    'barcode-taken': 'ce code-barres est déjà celui du produit « {} » ; changez l’un des deux',
    'choice-invalid': 'cette valeur ne convient pas ; écrivez {}',
    'days-and-until':
      'un billet ne peut pas avoir à la fois un nombre de jours et une date de fin ; videz l’un des deux',
    'ends-before-start': 'la validité du billet finit avant de commencer ; corrigez l’une des deux dates',
    'kiosk-needs-ticket':
      'la borne ne vend que des billets ; donnez une validité à ce produit, ou écrivez non',
    'name-repeated':
      'ce produit sans référence est en double avec la ligne {} ; changez son nom, ou donnez-lui une référence',
    'name-unknown': '« {} » n’existe pas sur ce site ; corrigez ce nom, ou créez-le d’abord',
    'no-header':
      'les titres des colonnes sont introuvables ; ajoutez au-dessus des produits une ligne Référence, Désignation, Prix TTC, TVA',
    'no-products':
      'le fichier est vide de tout produit ; écrivez-en un par ligne, sous les titres des colonnes',
    'pack-invalid':
      '« {} » ne peut pas entrer dans un pack ; citez des billets ou des articles, par exemple 2 × ADULTE + 1 × ENFANT',
    'price-basis-unknown': 'le fichier ne dit pas si ces prix sont TTC ou hors taxes ; indiquez-le',
    'price-before-vat':
      'ces prix semblent hors taxes ; confirmez-le pour que la TVA soit ajoutée, ou ajoutez une colonne « Prix TTC »',
    'price-mismatch':
      'ce prix ne s’accorde pas avec le HT et la TVA de sa ligne, qui donnent {} ; corrigez la ligne, ou ignorez la colonne fausse',
    'prices-include-vat': 'le fichier dit que ses prix sont TTC ; ne les déclarez pas hors taxes',
    'reference-repeated':
      'cette référence est en double avec la ligne {} ; changez-la, ou supprimez l’une des deux lignes',
    'terms-conflict':
      'cette valeur ne va pas avec le reste du produit ; videz-la, ou modifiez le produit dans sa fiche',
    'terms-without-ticket':
      'ce produit a une validité sans être un billet ; écrivez oui, ou videz sa validité',
    'ticket-on-credit':
      'ce produit recharge une carte, et ne peut pas être aussi un billet ; videz cette valeur, ou modifiez le produit dans sa fiche',
    'ticket-on-subscription':
      'ce produit est un abonnement, et cette valeur en ferait un simple billet ; videz-la, ou modifiez le produit dans sa fiche',
    'total-row': '« {} » est une ligne de total ; supprimez-la',
    'vat-amount-mismatch':
      'ce montant de TVA ne s’accorde pas avec le prix et le taux, qui donnent {} ; corrigez la ligne, ou ignorez la colonne fausse',
    'vat-classes-differ':
      'un même taux irait à plusieurs classes de TVA du fichier ; donnez le sien à la classe « {} »',
    'vat-invalid': '« {} » n’est pas un taux de TVA ; écrivez par exemple 20 ou 5,5 %',
    'vat-missing': 'il manque la colonne « TVA » ; donnez un taux pour tout le fichier, ou un par catégorie',
    'vat-rate-unknown':
      'ce taux de TVA n’est pas l’un des vôtres ({}) ; corrigez-le, ou ajoutez-le dans les réglages',
    'zeros-lost':
      'la référence « {} » a perdu ses zéros de tête ; mettez la colonne au format Texte et retapez-la',
  },
};
