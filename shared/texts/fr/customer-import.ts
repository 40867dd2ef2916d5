const counted = (count: number, one: string, several = `${one}s`): string =>
  `${count.toLocaleString('fr')} ${count > 1 ? several : one}`;

/** Importing customers and their cards. A fault follows its place, and `{}` stands for its detail. */
export const customerImport = {
  action: 'Importer',
  fields: {
    reference: 'Numéro de client',
    lastName: 'Nom',
    firstName: 'Prénom',
    email: 'E-mail',
    phone: 'Téléphone',
    card: 'Numéro de carte',
    status: 'État de la carte',
    blocked: 'Carte bloquée (oui ou non)',
    tariff: 'Tarif de la carte',
    balance: 'Solde, selon le tarif',
    money: 'Solde en argent',
    entries: 'Entrées restantes',
    hours: 'Heures restantes',
    minutes: 'Minutes restantes',
    until: 'Valable jusqu’au',
  },
  unnamed: {
    '(entries)': 'Entrées sans tarif',
    '(hours)': 'Heures sans tarif',
    '(pass)': 'Forfaits sans tarif',
  },
  tariffs: 'Dans votre catalogue, chaque tarif du fichier correspond à',
  money: 'Argent : carte cadeau, avoir',
  notYet:
    'Rien n’a encore été modifié. Comparez ces totaux à ceux de votre ancien logiciel : un solde importé ne s’annule pas.',
  nothing: 'Ce fichier n’apporte rien de nouveau.',
  inTest: 'Cette caisse est en test : il faudra importer ces cartes de nouveau en production.',
  added: 'Nouveaux clients',
  completed: 'Clients complétés',
  unchanged: 'Clients déjà connus',
  cards: 'Cartes',
  debt: 'Ce que le site devra, hors chiffre d’affaires',
  passes: (count: number) => counted(count, 'forfait en cours', 'forfaits en cours'),
  alreadyImported: (count: number) =>
    `${counted(count, 'solde déjà importé', 'soldes déjà importés')} : rien n’y est ajouté.`,
  differing: (count: number) =>
    `Le fichier donne maintenant une autre valeur pour ${counted(count, 'solde')}.`,
  expired: (count: number) =>
    `${counted(count, 'solde ou forfait périmé est laissé', 'soldes ou forfaits périmés sont laissés')} de côté.`,
  unlimited: (count: number) =>
    `${counted(count, 'solde perd sa', 'soldes perdent leur')} date limite : dans Guichet, seuls les forfaits expirent.`,
  apply: 'Importer',
  done: 'Les clients et leurs cartes sont importés.',
  faults: {
    'amounts-disagree': '« {} » contredit le solde d’une autre colonne ; ignorez l’une des deux',
    'card-invalid':
      '« {} » ne peut pas être un numéro de carte ; il lui faut de 6 à 32 chiffres ou lettres, et une autre forme que celle des billets de Guichet',
    'card-is-barcode': 'ce numéro est le code-barres du produit « {} » ; changez l’un des deux',
    'card-missing':
      'un solde ou un forfait se met sur une carte ; écrivez son numéro, ou supprimez la ligne si c’est un total',
    'card-repeated':
      'cette carte a déjà un solde de ce tarif à la ligne {} ; gardez une seule ligne, avec le bon solde',
    'card-two-holders': 'cette carte est à un autre nom à la ligne {} ; gardez un seul titulaire',
    'cards-off': 'le fichier contient des cartes ; activez d’abord les cartes dans Réglages, Fonctions',
    'email-invalid': '« {} » n’est pas une adresse e-mail ; corrigez-la, ou videz la cellule',
    'entries-invalid': '« {} » n’est pas un nombre d’entrées ; écrivez un nombre entier de 0 à 1000',
    'no-header':
      'les titres des colonnes sont introuvables ; ajoutez en haut une ligne comme Nom, Prénom, E-mail, Numéro de carte, Tarif, Solde',
    'no-rows':
      'le fichier ne contient ni client ni carte ; écrivez-en un par ligne, sous les titres des colonnes',
    'pass-too-long': 'le {} est dans plus de dix ans ; avancez cette date',
    'pass-undated': 'le forfait « {} » n’a pas de date de fin ; écrivez son dernier jour',
    'reference-two-names':
      'ce numéro de client a un autre nom à la ligne {} ; corrigez-le, ou ignorez cette colonne',
    'status-invalid': '« {} » ne dit pas si la carte fonctionne ; écrivez active ou bloquée',
    'tariff-missing':
      'rien ne dit si « {} » compte de l’argent, des entrées ou des heures ; écrivez le tarif de cette carte',
    'tariff-unit':
      'le tarif « {} » ne se compte pas ainsi ; choisissez un autre produit pour ce tarif, ou videz la cellule',
    'tariff-unknown':
      'choisissez le produit qui correspond à « {} » ; s’il manque, créez au catalogue un produit qui se met sur une carte',
    'time-invalid': '« {} » n’est pas une durée certaine ; écrivez par exemple 7h30, jusqu’à 1000 heures',
  },
};
