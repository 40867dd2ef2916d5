/** The office's side of the web shop. */
export const webShop = {
  noShop:
    'Aucune boutique n’est encore reliée au site. Dans Réglages › Site, ajoutez un terminal « Boutique en ligne », et donnez son code à votre installateur.',
  state: 'Votre boutique',
  lacks: {
    mail: 'Aucun e-mail ne part : les acheteurs n’ont leurs billets que sur la page. Indiquez votre serveur d’e-mails dans les Réglages.',
    ancv: 'Chèque-Vacances Connect n’est pas proposé. Indiquez votre compte ANCV dans les Réglages.',
    cards:
      'La carte bancaire n’est pas proposée. Indiquez la clé de Lyra et son mot de passe REST dans les Réglages.',
    notifications:
      'Les notifications de paiement n’arrivent pas au site : la boutique sert moins d’acheteurs à la fois. Votre installateur peut les régler.',
    address:
      'La boutique n’a pas d’adresse publique : les liens de ses e-mails ne s’ouvriront pas. Prévenez votre installateur.',
    products: 'Seuls les {} premiers produits en vente à la borne sont proposés en ligne.',
    legal: 'Les pages légales sont incomplètes. Remplissez-les plus bas.',
  },
  saved: 'Enregistré. La boutique en tient compte tout de suite.',
  selling: 'Ce qui se vend en ligne',
  sellingAdvice: 'La boutique vend ce que vend la borne, et les abonnements, aux mêmes prix.',
  open: 'La boutique prend des commandes',
  hidden: 'Produits à ne pas vendre en ligne :',
  sellAgain: (sku: string) => `Remettre ${sku} en vente`,
  cards: 'Cartes acceptées',
  cardsAdvice: 'Cochez celles de votre contrat. Si aucune ne l’est, la page de la banque les propose toutes.',
  rules: 'Ce qu’un acheteur peut changer seul',
  rulesAdvice:
    'Laissez un champ vide pour l’interdire. Une commande déjà passée garde les règles qu’elle avait.',
  moveHours: 'Changer de créneau, jusqu’à combien d’heures avant',
  cancelHours: 'Annuler et être remboursé, jusqu’à combien d’heures avant',
  legal: 'Pages légales',
  legalAdvice:
    'Votre nom, votre adresse et votre SIRET viennent des Réglages. La loi demande aussi ce qui suit. Faites relire ces pages : Guichet ne garantit pas leur conformité.',
  email: 'E-mail de contact',
  phone: 'Téléphone',
  publisher: 'Direction de la publication (nom)',
  host: 'Hébergeur (nom, adresse, téléphone)',
  mediator: 'Médiateur de la consommation (nom et site)',
  conditions: 'Vos conditions particulières',
  accessibility: 'Votre déclaration d’accessibilité, si vous en avez une',
  forget: {
    title: 'Effacer un acheteur',
    advice:
      'À sa demande, la boutique oublie son nom et son adresse. Ses billets restent valables, mais le lien de ses commandes ne s’ouvre plus. Un abonné s’efface dans Clients.',
    email: 'Adresse e-mail de l’acheteur',
    action: 'Effacer',
    done: (email: string) => `La demande d’effacer ${email} est transmise à la boutique.`,
  },
  search: 'Numéro, référence, montant ou e-mail d’un acheteur en ligne',
  printOrder: 'Imprimer les billets',
  sent: 'Décision transmise. Cette ligne disparaît quand la boutique l’a appliquée.',
};
