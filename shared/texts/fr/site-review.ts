interface Wording {
  title: string;
  /** What happened, given the terminal's name and the conflict's detail. */
  what(terminal: string, detail: string): string;
  advice: string;
}

const ticket = (tariff: string): string => (tariff ? `Un billet « ${tariff} »` : 'Un billet');

/** The first word of a refused edit's detail is the kind of record. */
const EDITED: Record<string, string> = {
  product: 'du produit',
  picture: 'd’une image',
  organisation: 'de l’organisme',
  'group-booking': 'de la réservation',
  tender: 'du moyen de paiement',
  activity: 'd’une activité',
  'customer-category': 'de la catégorie de clients',
  'price-rule': 'd’une règle de prix',
  'price-list': 'd’une grille de prix',
  promotion: 'du code promo',
  staff: 'du membre de l’équipe',
  customer: 'd’une fiche client',
  pass: 'd’un abonnement',
  purse: 'd’une carte',
  rule: 'd’une règle de notification',
  template: 'd’un modèle d’e-mail',
};

function edited(detail: string): string {
  const [kind = '', ...label] = detail.split(' ');
  const what = Object.hasOwn(EDITED, kind) ? EDITED[kind] : 'des données du site';
  return label.length > 0 ? `${what} « ${label.join(' ')} »` : `${what}`;
}

const kinds = {
  silent: {
    title: 'Terminal sans nouvelles',
    what: (terminal) => `« ${terminal} » était en marche, et ne répond plus.`,
    advice: 'Vérifiez son alimentation et son câble réseau. Cette ligne partira seule à son retour.',
  },
  'double-entry': {
    title: 'Billet utilisé une fois de trop',
    what: (terminal, tariff) =>
      `${ticket(tariff)} a donné une entrée de plus que prévu, à « ${terminal} » : un terminal coupé du site ignorait qu’il avait déjà servi.`,
    advice: 'L’entrée est comptée, et aucun argent n’a bougé. Si cela se répète, faites vérifier le réseau.',
  },
  'refunded-entry': {
    title: 'Entrée avec un billet remboursé',
    what: (terminal, tariff) =>
      `${ticket(tariff)} est entré à « ${terminal} » après son remboursement, qu’une coupure du réseau l’empêchait de connaître.`,
    advice: 'Le visiteur est entré sans payer. Si vous le connaissez, vendez-lui son entrée.',
  },
  'moved-entry': {
    title: 'Entrée avec un billet déplacé',
    what: (terminal, tariff) =>
      `${ticket(tariff)} est entré à « ${terminal} » après son déplacement, qu’une coupure du réseau l’empêchait de connaître.`,
    advice: 'Le billet qui le remplace reste valable, et aucun argent n’a bougé.',
  },
  'forced-sale': {
    title: 'Créneau dépassé par une vente forcée',
    what: (terminal, slot) =>
      `Avec une vente de « ${terminal} », ce créneau a plus d’inscrits que de places. ${slot}.`,
    advice: 'Prévenez qui l’encadre, ou déplacez des billets depuis Gestion, Créneaux.',
  },
  oversold: {
    title: 'Créneau dépassé',
    what: (terminal, slot) =>
      `« ${terminal} » a vendu des places d’un créneau annulé, réduit ou rempli à son insu. ${slot}.`,
    advice: 'Déplacez ou remboursez des billets depuis Gestion, Créneaux.',
  },
  'refunded-twice': {
    title: 'Vente remboursée deux fois',
    what: (terminal, reference) =>
      `La vente ${reference} a été remboursée à « ${terminal} », alors qu’elle l’avait déjà été.`,
    advice: 'Retrouvez-la dans « Ventes », puis demandez au client de rendre le trop-perçu.',
  },
  'double-tender': {
    title: 'Titre de paiement utilisé deux fois',
    what: (terminal, piece) =>
      `« ${piece} » a servi une seconde fois, pour cette vente de « ${terminal} ». Un terminal était coupé du site, et ne pouvait pas le savoir.`,
    advice:
      'Son émetteur ne le paiera qu’une fois. Retrouvez la vente dans « Ventes », et demandez un autre paiement au client.',
  },
  overdraft: {
    title: 'Carte utilisée au-delà de son solde',
    what: (terminal, card) =>
      `La carte ****${card} a servi à « ${terminal} » pour plus qu’il ne lui restait : une visite a duré trop longtemps, ou le terminal était coupé du site.`,
    advice: 'Ce qui manque sera pris sur sa prochaine recharge. Le détail est dans Gestion, « Cartes ».',
  },
  'edit-refused': {
    title: 'Modification non retenue',
    what: (terminal, detail) =>
      `Le site n’a pas retenu une modification ${edited(detail)}, faite à « ${terminal} ».`,
    advice:
      'Il a gardé sa propre version. Regardez-la, et refaites la modification si elle est encore utile.',
  },
  'bad-fact': {
    title: 'Envoi illisible',
    what: (terminal) =>
      `Le site n’a pas pu lire une opération de « ${terminal} ». Les suivantes sont arrivées, mais celle-ci peut manquer à ses chiffres.`,
    advice: 'Mettez tous les terminaux à la même version, et signalez-le à qui vous dépanne.',
  },
  'broken-journal': {
    title: 'Journal altéré',
    what: (terminal, row) =>
      `La ligne ${row} du journal de « ${terminal} » n’est pas celle qui avait été écrite : les chiffres du site ne la comptent pas.`,
    advice: 'Sur ce terminal, vérifiez le journal dans « Données », puis prévenez qui vous dépanne.',
  },
  'put-back': {
    title: 'Ancienne copie d’un terminal',
    what: (terminal) =>
      `« ${terminal} » ne connaît plus des opérations qu’il avait envoyées : une ancienne copie de son dossier a été remise, ou un double existe.`,
    advice: 'Le site le refuse. Sur le bon terminal, confirmez-le dans Gestion, Réglages, « Site ».',
  },
  'rolled-back': {
    title: 'Terminal revenu en arrière',
    what: (terminal, row) =>
      `« ${terminal} » est reparti d’une sauvegarde, et a oublié son journal à partir de la ligne ${row}.`,
    advice: 'Le site garde ces opérations et les compte. Le tiroir de ce terminal peut montrer un écart.',
  },
  'number-reused': {
    title: 'Numéro attribué deux fois',
    what: (_terminal, number) =>
      `Deux documents portent le numéro ${number} : le site a été remis à une date antérieure sans passer par la restauration.`,
    advice:
      'Retrouvez-les dans Factures ou dans Régie. Annulez le plus récent s’il s’agit d’une facture, et prévenez le comptable.',
  },
  withdrawal: {
    title: 'Rétractation à traiter',
    what: (_terminal, who) => `Un acheteur s’est rétracté en ligne : ${who}.`,
    advice:
      'Dans Ventes, cherchez son adresse e-mail : la commande doit être parmi les siennes. Un abonné se trouve dans Clients. Remboursez sous 14 jours ce qui n’a ni date fixée ni servi.',
  },
  termination: {
    title: 'Résiliation à traiter',
    what: (_terminal, who) => `Un abonné a résilié en ligne : ${who}.`,
    advice:
      'Retrouvez-le dans Clients, et résiliez son abonnement avant la prochaine échéance. Cette ligne part d’elle-même s’il suit le lien de son e-mail.',
  },
  'copied-folder': {
    title: 'Terminal copié ou déplacé',
    what: (terminal) => `« ${terminal} » s’est présenté depuis un autre ordinateur, ou un autre dossier.`,
    advice:
      'Si c’est voulu, confirmez-le sur le nouvel ordinateur dans Gestion, Réglages, « Site ». Sinon, éteignez cette copie.',
  },
  unknown: {
    title: 'Anomalie du site',
    what: (terminal) =>
      `Le site signale une anomalie à « ${terminal} », que cette version ne sait pas décrire.`,
    advice: 'Mettez ce terminal à jour, ou lisez-la sur un autre.',
  },
} satisfies Record<string, Wording>;

/** The lines of « À vérifier » that belong to the whole site. */
export const siteReview: { everywhere: string; kinds: Record<keyof typeof kinds, Wording> } = {
  everywhere: 'Une fois classée, cette ligne quitte toutes les caisses.',
  kinds,
};
