/** What a buyer reads at the web shop, beside the kiosk's wording. */
export const shop = {
  languages: 'Langues',
  home: 'Billetterie',
  noValue: 'Boutique d’essai : aucun argent ne circule.',
  closed: 'La vente en ligne est suspendue. Les billets déjà achetés restent valables.',
  nothingThatDay: 'Rien n’est en vente pour ce jour-là. Choisissez-en un autre.',
  from: (price: string) => `dès ${price}`,
  shelves: { '/': 'Billets', '/cards': 'Cartes', '/subscriptions': 'Abonnements' },
  // Each of these is a title and a sentence.
  notFound: [
    'Page introuvable',
    'Ce lien est incomplet, ou sa commande est trop ancienne. Vos billets sont aussi dans votre e-mail.',
  ],
  busy: [
    'Il y a beaucoup de monde',
    'Rechargez cette page dans quelques secondes. Rien n’a été débité par cette demande.',
  ],
  fault: [
    'Un incident est survenu',
    'Rechargez cette page. Si vous avez payé, vous aurez vos billets ou serez remboursé.',
  ],
  recall: {
    open: ['Vous avez une commande en cours.', 'La reprendre'],
    completed: ['Vous venez de commander.', 'Voir ma commande'],
  },
  cards: {
    title: 'Cartes cadeaux et recharges',
    number: 'Numéro de la carte à recharger',
    numberHint: 'Laissez vide pour recevoir une nouvelle carte, à garder ou à offrir.',
  },
  subscription: {
    per: {
      day: 'par jour',
      week: 'par semaine',
      month: 'par mois',
      quarter: 'par trimestre',
      year: 'par an',
    },
    firstPayments: 'Vos premières échéances :',
    whole: (count: number, total: string, day: string) =>
      `Nombre d’échéances : ${count}, soit ${total} en tout. L’abonnement prend fin le ${day}.`,
    endless: 'L’abonnement continue jusqu’à ce que vous le résiliiez, ici et à tout moment.',
    consent:
      'En commandant, vous acceptez que notre prestataire de paiement enregistre votre carte et la débite à chaque échéance.',
  },
  buyer: {
    title: 'Vos coordonnées',
    email: 'Adresse e-mail',
    emailHint: 'Votre commande y sera envoyée. Aucun compte n’est créé.',
    firstName: 'Prénom',
    lastName: 'Nom',
    why: 'Votre réponse ne sert qu’à nos statistiques.',
    country: 'Pays',
    optional: (label: string) => `${label} (facultatif)`,
  },
  summary: {
    title: 'Récapitulatif',
    item: 'Article',
    price: 'Prix',
    total: 'Total',
    totalWithVat: 'Total TTC',
    newCard: 'Nouvelle carte',
    onCard: (label: string) => `Sur la carte finissant par ${label}`,
    promotion: (code: string, amount: string) => `Le code ${code} vous fait économiser ${amount}.`,
    replaces: 'Si cette commande diffère de celle que vous n’avez pas payée, elle la remplace.',
    readConditions: 'Lire les conditions de vente (nouvelle fenêtre)',
    accepts: 'J’accepte les conditions de vente',
    // The law prescribes these words, or others that are as plain (L221-14).
    order: 'Commande avec obligation de paiement',
  },
  rules: {
    noWithdrawal:
      'Un billet de loisirs pour une date fixée n’ouvre pas de droit de rétractation (article L221-28, 12°, du code de la consommation).',
    withdrawal: (days: number) =>
      `Pour une carte, un abonnement ou un billet qui n’est pas limité à un jour, vous avez ${days} jours pour vous rétracter.`,
    move: (hours: number) =>
      `Vous pouvez changer de créneau en ligne jusqu’à ${hours}\u00a0h avant son début.`,
    noMove: 'Un créneau ne se change pas en ligne.',
    cancel: (hours: number) =>
      `Un billet inutilisé s’annule en ligne jusqu’à ${hours}\u00a0h avant le début de son créneau ou de son premier jour.`,
    noCancel: 'Un billet ne s’annule pas en ligne.',
    connect: 'Un paiement en Chèque-Vacances Connect n’est rendu qu’en entier, et dans les 4 heures.',
  },
  paying: {
    merchant: 'Commerçant',
    transaction: 'Référence de transaction',
    identifier: 'Identifiant',
    byQr: 'Afficher un QR Code à scanner',
    // ANCV prescribes these three paragraphs, the last of which is a link, and the two parts that follow (kit §6.4.3, §6.4.4).
    information: [
      'Vous êtes déjà bénéficiaire de Chèques-Vacances mais au format papier (dit Classic) ou bien de e-Chèque Vacances, découvrez tous les avantages du Chèque-Vacances Connect, une solution de paiement entièrement dématérialisée.',
      "Via l'application mobile Chèque-Vacances, vous pourrez désormais régler vos prestations de tourisme et de loisirs au centime près, aussi bien sur un site e-commerce que directement dans les points de vente de notre réseau partenaire.",
      'Pour tout savoir sur le Chèque-Vacances Connect, rendez-vous sur notre site qui vous est dédié en cliquant sur ce lien.',
    ],
    more: 'Pour en savoir plus,',
    here: 'cliquez ici',
    paper:
      'Apportez-les le jour de votre visite, et achetez vos billets à la caisse. Ils ne peuvent pas régler une commande en ligne.',
    exchange: 'L’ANCV peut les échanger contre des Chèques-Vacances Connect, dans « Mes services » :',
    giftCode: 'Les 20 chiffres de votre carte cadeau ou de votre avoir',
    wait: 'Cette page se mettra à jour toute seule.',
    refresh: 'Actualiser',
    outage:
      'Un moyen de paiement ne répond pas pour l’instant. Rechargez cette page dans quelques minutes pour le retrouver.',
    atBank: 'Paiement par carte en cours',
    leftBank:
      'Si vous venez de payer, patientez un instant. Si vous avez quitté la page de la banque sans payer, arrêtez ce paiement, puis recommencez.',
    stop: 'Arrêter ce paiement',
    causes: {
      SLOT_FULL: 'Ce créneau s’est rempli avant la fin du paiement.',
      SLOT_CANCELLED: 'Ce créneau vient d’être annulé.',
      TICKET_OVER: 'Ces billets ne sont plus utilisables.',
      HOLD_LAPSED: 'Le délai pour payer est écoulé.',
    },
  },
  order: {
    title: (reference: string) => `Commande ${reference}`,
    dueBy: (time: string) =>
      `Votre commande vous attend jusqu’à ${time}, heure du site. Ensuite elle est annulée, et ce que vous avez payé vous est rendu.`,
    confirmed: 'Merci, votre commande est confirmée.',
    showAtGate: 'À présenter sur place',
    keepLink: 'L’adresse de cette page donne accès à votre commande : gardez-la pour vous.',
    proof: (proof: string) => `À présenter : ${proof}`,
    card: (label: string) => `Carte ${label}`,
    pass: 'Carte d’abonné',
    loaded: (worth: string) => `Valeur à l’achat : ${worth}`,
    asBought: 'Votre commande d’origine',
    hasValue: 'Ce code a de la valeur : ne le publiez pas.',
    states: {
      used: 'Utilisé',
      refunded: 'Annulé',
      'slot-cancelled': 'Ce créneau est annulé. Déplacez ou annulez ce billet.',
    },
    pdf: 'Télécharger en PDF',
    mailAgain: (email: string) => `Renvoyer à ${email}`,
    mailed: 'Votre e-mail va partir.',
    move: 'Changer de créneau',
    moved:
      'Le créneau est changé. Présentez les billets de cette page : ceux qu’ils remplacent ne sont plus valables.',
    cancel: 'Annuler un billet',
    collect: 'Imprimer sur place',
    collectHow:
      'Votre téléphone suffit pour entrer. Si vous préférez du papier, présentez ce code à une caisse ou à une borne.',
    returned: (amount: string) => `${amount} vous ont été rendus.`,
    cardDelay: 'Sur une carte bancaire, cela peut prendre quelques jours.',
    stuck: (amount: string) =>
      `Nous vous devons ${amount}, qui n’ont pas pu repartir automatiquement. Contactez-nous avec la référence de la commande.`,
    surplus: 'Un paiement a été fait en trop, et vous est rendu. Votre commande ne change pas.',
    stopped: 'Si un paiement arrêté a tout de même été débité, il vous sera rendu automatiquement.',
    cancelling: 'Votre résiliation est enregistrée. Toute échéance débitée ensuite vous sera rendue.',
    cancelled: 'Votre abonnement est résilié. Il reste valable jusqu’à la fin de la période payée.',
    unsigned:
      'La première période est payée, mais la banque n’a pas enregistré la suite. Aucune autre échéance ne sera débitée.',
  },
  changes: {
    which: 'Quels billets ?',
    move: 'Déplacer ces billets',
    replaced: 'Vous recevrez de nouveaux billets, et les anciens ne seront plus valables.',
    cancelling: (count: number) =>
      count > 1 ? `Ces ${count} billets ne seront plus valables.` : 'Ce billet ne sera plus valable.',
    refund: 'Nous vous rendrons :',
  },
  requests: {
    name: 'Nom et prénom',
    emailHint: 'Celle que vous nous avez donnée. L’accusé de réception y sera envoyé.',
    keep: 'Imprimez ou enregistrez cette page : elle vaut accusé de réception.',
    // The law prescribes each `link`, and the withdrawal's `confirm` (L221-21, L215-1-1).
    withdrawal: {
      link: 'Renoncer au contrat ici',
      title: 'Rétractation',
      advice:
        'Le plus rapide est d’ouvrir le lien de votre commande, reçu par e-mail. Sinon, ce formulaire suffit.',
      about: 'Référence de la commande',
      effect:
        'Si rien n’a servi, ces articles seront annulés et remboursés automatiquement. Sinon, ou si le paiement ne peut pas repartir seul, notre équipe s’en occupe.',
      confirm: 'Confirmer la rétractation',
      received: (day: string, time: string) => `Nous avons reçu votre rétractation le ${day} à ${time}.`,
      next: 'Un accusé de réception va partir par e-mail, et notre équipe va traiter votre demande.',
    },
    termination: {
      link: 'Résilier votre contrat',
      title: 'Résiliation d’un abonnement',
      advice: 'Tout abonnement se résilie ici, même souscrit à l’accueil. Aucun compte n’est nécessaire.',
      about: 'Abonnement concerné',
      effect: 'Plus aucune échéance ne sera due. Votre accès continue jusqu’à la fin de la période payée.',
      confirm: 'Notification de la résiliation',
      received: (day: string, time: string) => `Nous avons reçu votre résiliation le ${day} à ${time}.`,
      next: 'Un accusé de réception va partir par e-mail. Ouvrez son lien et confirmez pour arrêter les prélèvements tout de suite ; sinon, notre équipe s’en charge.',
      noneFound:
        'Aucun abonnement en cours n’a cette adresse. Si le vôtre en a une autre, notre équipe le retrouvera.',
    },
  },
  legal: {
    titles: {
      conditions: 'Conditions de vente',
      notice: 'Mentions légales',
      privacy: 'Données personnelles',
      accessibility: 'Accessibilité',
    },
    labels: {
      seller: 'Vendeur',
      address: 'Adresse',
      vat: 'TVA',
      phone: 'Téléphone',
      mediator: 'Médiateur de la consommation',
      publisher: 'Direction de la publication',
      host: 'Hébergeur',
    },
    // A title, then its paragraphs.
    ordering: [
      'Commande et paiement',
      'Les prix comprennent toutes les taxes. Un récapitulatif précède la commande, et permet de la corriger.',
      'La vente est conclue quand la commande est entièrement payée. Les billets s’affichent alors à l’écran. Une commande qui n’est pas entièrement payée à temps est annulée, et ce qui a été payé est rendu.',
    ],
    changing: 'Changement et annulation',
    howToWithdraw:
      'Pour vous rétracter, utilisez « Renoncer au contrat ici », au bas de chaque page de la billetterie, ou écrivez-nous.',
    howToEnd:
      'Un abonnement se résilie à tout moment par « Résilier votre contrat », au bas de chaque page de la billetterie.',
    own: 'Conditions particulières',
    privacy: [
      'Votre adresse e-mail, et votre nom si vous le donnez, servent à exécuter votre commande. Ils sont transmis à notre prestataire de paiement si vous payez par carte. Votre identifiant Chèque-Vacances Connect est transmis à l’ANCV, et gardé avec le paiement. Nous ne voyons jamais le numéro complet de votre carte.',
      'Vos coordonnées sont retirées de la commande 400 jours après son paiement, ou 30 jours après une commande restée impayée. Un abonné garde une fiche client, jusqu’à ce qu’il en demande l’effacement.',
      'Ce site n’a aucun traceur. Son seul cookie retrouve votre commande si vous revenez en arrière, et disparaît à la fermeture du navigateur. Une empreinte de votre adresse réseau sert un jour au plus à limiter les abus.',
      'Pour accéder à vos données, les corriger ou les faire effacer, écrivez au vendeur. Vous pouvez aussi saisir la CNIL.',
    ],
    unaudited:
      'Ce site n’a pas fait l’objet d’un audit selon le RGAA : il n’est donc pas déclaré conforme. Si une page vous est inaccessible, contactez-nous.',
  },
  /** By the refusal's code. Any other is worded as at the kiosk. */
  problems: {
    'shop-closed': 'La vente en ligne est indisponible pour l’instant. Rien n’a été débité.',
    'shop-busy': 'Beaucoup de commandes sont en cours. Réessayez dans une minute : rien n’a été débité.',
    'shop-limit': 'Il y a eu trop d’essais de ce genre. Réessayez plus tard, ou adressez-vous à l’accueil.',
    'site-cut-off':
      'Nous ne pouvons pas joindre la billetterie du site pour l’instant. Réessayez dans quelques minutes.',
    'price-changed': 'Le montant a changé. Vérifiez-le, puis confirmez à nouveau.',
    'product-gone': 'Un de ces articles n’est plus en vente.',
    'visit-needs-time': 'Choisissez un créneau.',
    'quantity-invalid': 'Une quantité doit être un nombre entier, de 0 à {}.',
    'too-many-tickets': 'Une commande ne peut pas dépasser {} articles. Pour un groupe, contactez-nous.',
    'text-too-long': 'Un de ces textes dépasse {} caractères.',
    'conditions-unread': 'Cochez la case pour accepter les conditions de vente.',
    'buyer-unnamed': 'Indiquez le prénom et le nom de l’abonné.',
    'method-not-set-up': 'Ce moyen de paiement ne répond pas pour l’instant.',
    'badge-unproven':
      'En ligne, seul un code à 20 chiffres peut payer. Les autres cartes s’utilisent sur place.',
    'tickets-unchosen': 'Cochez au moins un billet.',
    'order-too-late': 'Ce billet a servi, ou il est trop tard pour le changer en ligne.',
    'order-goes-together': 'Ces billets font partie d’une offre : ils s’annulent tous ensemble.',
    'order-connect-kept':
      'L’ANCV ne rend un paiement en Chèque-Vacances Connect qu’en entier, et dans les 4 heures. Cette annulation n’est donc pas possible en ligne : contactez-nous.',
    'order-no-way-back': 'Ce paiement ne peut pas être rendu en ligne. Contactez-nous.',
    'move-same': 'Un de ces billets est déjà dans ce créneau.',
    'move-dearer': 'Ce créneau coûte plus cher que le vôtre. Choisissez-en un autre.',
  },
};
