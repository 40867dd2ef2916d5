/** What buyers read in an e-mail. A letter is a subject and a sentence. */
export const buyerMail = {
  greeting: 'Bonjour {nom},',
  farewell: 'À bientôt,\n{commerce}',
  noValue: 'Ce message est un essai, sans valeur : aucun argent n’a circulé.',
  /** A buyer is told the cause of a refusal only when it is their card, which they can replace. A web buyer is also told why money went back. */
  causes: {
    CARD_REFUSED_OUT_OF_DATE: 'Votre carte est expirée à la date du paiement.',
    CARD_REFUSED_PURGED: 'Votre carte n’est plus enregistrée chez notre prestataire de paiement.',
    ORDER_ENDED: 'Votre commande n’a pas été entièrement payée. Elle est annulée, et ne donne aucun billet.',
    PAYMENT_UNUSED:
      'Ce paiement n’a pas servi : il a été arrêté, ou fait en trop. Les billets que vous avez reçus restent valables.',
    ORDER_REFUNDED:
      'Des articles ont été annulés. S’il vous reste des billets ou des cartes valables, ils sont ci-dessous.',
  },
  facts: {
    cause: 'Motif',
    reference: 'Référence',
    product: 'Produit',
    amount: 'Montant',
    card: 'Carte',
    date: 'Date',
    paper: 'Document',
    owed: 'Reste à payer',
    due: 'Échéance',
    time: 'Heure',
  },
  links: { order: 'Voir ma commande', termination: 'Voir mon abonnement' },
  receipt: 'Reçu',
  ticket: (position: number) => `Billet n° ${position}`,
  letters: {
    receipt: [
      'Votre achat {référence}',
      'Merci de votre achat. Vous en trouverez le détail ci-dessous. S’il comprend des billets, présentez leur QR code à l’entrée, sur votre téléphone ou sur papier.',
    ],
    order: [
      'Votre commande {référence}',
      'Merci de votre commande. Présentez ses QR codes sur place, sur votre téléphone ou sur papier. Le lien ci-dessous donne accès à votre commande et à son PDF : gardez-le pour vous.',
    ],
    'order-returned': [
      'Remboursement {référence}',
      'Nous vous avons rendu {montant} sur votre commande, par le moyen de paiement utilisé. Sur une carte bancaire, cela peut prendre quelques jours.',
    ],
    withdrawal: [
      'Votre rétractation {référence}',
      'Nous accusons réception de votre rétractation, reçue le {date}. Si elle ne vient pas de vous, prévenez-nous.',
    ],
    termination: [
      'Votre résiliation {référence}',
      'Nous accusons réception de votre résiliation, reçue le {date}. Votre accès continue jusqu’à la fin de la période payée. Si les prélèvements ne sont pas encore arrêtés, ouvrez le lien ci-dessous et confirmez pour les arrêter tout de suite. Si cette demande ne vient pas de vous, prévenez-nous.',
    ],
    'slot-cancelled': [
      'Créneau annulé : {produit}, le {date}',
      'Nous sommes désolés : votre créneau {produit} du {date} est annulé. Vos billets seront déplacés ou remboursés. Sans nouveaux billets ni remboursement, passez à l’accueil avec la référence {référence}.',
    ],
    invoice: [
      'Votre document {référence}',
      'Veuillez trouver ci-joint le document {référence}, d’un montant de {montant}.',
    ],
    'invoice-reminder': [
      'Rappel : facture {référence}',
      'Sauf erreur de notre part, il reste {montant} à régler sur la facture {référence} ci-jointe, dont l’échéance est le {date}.',
    ],
    'slot-moved': [
      'Vos nouveaux billets : {produit}, le {date}',
      'Vos billets ont été déplacés au créneau {produit} du {date}. Présentez ceux qui figurent ci-dessous : les anciens ne sont plus valables.',
    ],
    'payment.accepted': [
      'Paiement reçu {référence}',
      'Nous avons bien reçu votre paiement de {montant}. Merci.',
    ],
    'payment.refused': [
      'Paiement refusé {référence}',
      'Votre paiement de {montant} a été refusé. Il n’a pas été débité.',
    ],
    'payment.refunded': [
      'Remboursement {référence}',
      'Nous vous avons remboursé {montant}. Sur une carte, cela peut prendre quelques jours.',
    ],
    'payment.cancelled': [
      'Paiement annulé {référence}',
      'Votre paiement de {montant} est annulé. S’il a déjà été débité, il vous sera rendu.',
    ],
    'payment.authorised': [
      'Échéance acceptée {référence}',
      'Votre banque a accepté le paiement prévu de {montant}.',
    ],
    'payment.authorisation-refused': [
      'Échéance refusée {référence}',
      'Le paiement prévu de {montant} a été refusé. Merci de nous contacter pour le régler.',
    ],
    'token.created': [
      'Votre carte est enregistrée',
      'Comme vous l’avez demandé, votre carte est enregistrée chez notre prestataire de paiement. Vous pouvez nous demander de la retirer à tout moment.',
    ],
    'token.updated': [
      'Votre carte est mise à jour',
      'Votre carte enregistrée a été mise à jour. Vos prochains paiements se feront avec elle.',
    ],
    'token.expiring': [
      'Votre carte expire bientôt',
      'Votre carte enregistrée expire bientôt. Passez à l’accueil pour la remplacer avant votre prochain paiement.',
    ],
    'subscription.created': [
      'Votre abonnement {produit}',
      'Votre abonnement est enregistré. Chaque échéance sera débitée sur votre carte.',
    ],
    'subscription.instalment': [
      'Échéance payée {produit}',
      'L’échéance de {montant} de votre abonnement est payée. Merci.',
    ],
    'subscription.refused': [
      'Échéance refusée {produit}',
      'L’échéance de {montant} de votre abonnement a été refusée. Passez à l’accueil pour garder votre accès.',
    ],
    'subscription.ended': [
      'Fin de votre abonnement {produit}',
      'Votre abonnement a pris fin. Aucune nouvelle échéance ne sera créée.',
    ],
  } satisfies Record<string, [string, string]>,
};
