const plural = (count: number, one: string, many: string): string => `${count} ${count > 1 ? many : one}`;

/** The office's « Site » page, and joining a site from the wizard. */
export const sitePage = {
  duties: { till: 'Caisse', kiosk: 'Borne', gate: 'Contrôle d’accès', shop: 'Boutique en ligne' },
  add: 'Ajouter un terminal',
  addAdvice:
    'Une autre caisse, une borne ou un contrôle d’accès partagera le catalogue, l’équipe et les billets de cette caisse. Elle devient le serveur du site : laissez-la allumée aux heures d’ouverture.',
  join: 'Rejoindre un site',
  joinAdvice:
    'Une autre caisse est déjà le serveur du site ? Demandez-y un code, puis saisissez-le ici. Vos ventes et vos billets sont conservés.',
  settings: 'Réglages',
  terminals: 'Terminaux',
  unheard: 'Le serveur du site ne répond pas : l’état des terminaux n’est pas connu.',
  remedies: {
    confirm: {
      title: 'Ce terminal doit être confirmé',
      advice:
        'Confirmez seulement si c’est bien ce terminal qui doit continuer. Toute autre copie sera refusée : éteignez-la. Le site garde les ventes qu’il a déjà reçues.',
      action: 'Confirmer ce terminal',
    },
    pair: {
      title: 'Ce terminal doit être associé de nouveau',
      advice: 'Demandez un code sur une autre caisse du site. Ses ventes en attente partiront ensuite.',
      action: 'Associer de nouveau',
    },
  },
  line: {
    here: 'ce terminal',
    home: 'serveur du site',
    states: {
      online: 'En ligne',
      silent: 'Sans nouvelles',
      stopped: 'Éteint',
      unseen: 'Jamais vu',
      revoked: 'Exclu',
      retired: 'Retiré',
    },
    seen: (moment: string): string => `vu le ${moment}`,
    version: (version: string): string => `version ${version}`,
    printer: (state: string): string => `imprimante : ${state}`,
    backlog: (count: number): string => `${plural(count, 'opération', 'opérations')} à envoyer`,
    upToDate: 'rien à envoyer',
    onTime: 'à l’heure',
    ahead: (span: string): string => `horloge en avance de ${span}`,
    behind: (span: string): string => `horloge en retard de ${span}`,
    days: (count: number): string => `${count} jours`,
    outage: (cause: string): string => `Ne vend pas : ${cause}`,
  },
  terminal: {
    name: 'Nom du terminal',
    onReceipts: (id: string): string => `Ses tickets de caisse portent toujours « ${id} ».`,
    rename: 'Renommer',
    replaceAdvice: 'Son ordinateur est en panne ? Un autre prend sa place, avec ses ventes.',
    replace: 'Remplacer',
    retireAdvice: 'Il ne servira plus ? Une autre caisse reprend ses affaires en cours.',
    retire: 'Retirer',
    retiring: (name: string): string => `Retirer « ${name} »`,
    forGood:
      'Ce terminal ne pourra plus jamais servir sur ce site. Ses ventes restent dans les chiffres, et ses billets restent valables. S’il fonctionne encore, clôturez d’abord sa journée.',
    unclosed: (amount: string): string =>
      `Sa journée n’est pas clôturée (${amount}). Une fois retiré, son tiroir ne pourra plus être compté dans le site.`,
    unsent: 'Il n’a peut-être pas tout envoyé. Ce qu’il est seul à savoir n’arrivera jamais au site.',
    heir: 'Qui reprend ses affaires en cours ?',
    heirAdvice: 'Ce terminal-là suivra ses paiements en attente, ses remboursements dus et ses abonnements.',
    retireForGood: 'Retirer définitivement',
    reallyRetire: 'Retirer vraiment ?',
    revokeAdvice: 'Volé ou égaré ? Le site le refuse aussitôt, jusqu’à ce qu’il soit associé de nouveau.',
    revoke: 'Exclure',
    reallyRevoke: 'Exclure vraiment ?',
  },
  invitation: {
    purpose: 'À quoi servira le nouveau terminal ?',
    shopSteps:
      'Donnez ce code à votre installateur. Sur le serveur de la boutique, il lance « guichet site join » avec ce code, puis « guichet shop ».',
    duties: {
      till: 'Un caissier y vend, rembourse et contrôle.',
      shop: 'Les visiteurs y achètent de chez eux.',
      kiosk: 'Les visiteurs y achètent seuls leurs billets.',
      gate: 'Il ne fait que vérifier les billets à l’entrée.',
    },
    replacing: (name: string): string => `Remplacer « ${name} »`,
    replaceAdvice:
      'Installez Guichet sur un autre ordinateur, sans le mettre en route. Avec ce code, il deviendra ce terminal, avec toutes les ventes que le site en a reçues. L’ancien sera alors refusé : ne le rallumez pas.',
    getCode: 'Obtenir le code',
    preparing: 'Préparation du code…',
    code: 'Code d’association',
    steps:
      'Sur le nouveau terminal, ouvrez Guichet, touchez « Rejoindre un site », puis scannez ou tapez ce code.',
    validUntil: (moment: string): string => `Il sert une seule fois, jusqu’au ${moment}.`,
    waiting: 'En attente du nouveau terminal…',
    expired: 'Ce code a expiré.',
    again: 'Nouveau code',
    notFound: 'Le terminal ne trouve pas le serveur ?',
    address: 'Essayez le code d’une autre adresse',
    joined: (name: string): string => `« ${name} » a rejoint le site.`,
    done: 'Terminé',
  },
  joining: {
    where:
      'Sur une caisse du site : Gestion, Réglages, « Site », « Ajouter un terminal ». Scannez ou tapez le code affiché.',
    searching: 'Recherche du site…',
    next: 'Continuer',
    found: (site: string, duty: string): string =>
      `Ce terminal va rejoindre « ${site} », comme ${duty.toLowerCase()}.`,
    action: (site: string): string => `Rejoindre « ${site} »`,
    working: 'Association en cours…',
    nameHint: 'Il figure sur ses tickets de caisse, et doit être unique sur le site.',
    names: { till: 'caisse', kiosk: 'borne', gate: 'controle', shop: 'boutique' },
    fromSite:
      'Le catalogue, l’équipe et les réglages viennent du site. Vous entrerez avec votre code habituel.',
    asKiosk:
      'Pour vendre en libre-service, Guichet doit être relancé en mode borne une fois l’association terminée.',
    becomes: (name: string): string => `Il devient « ${name} », et reprend ses ventes et sa numérotation.`,
    comesBack: 'Il y reprend sa place, et envoie ce qu’il a fait entre-temps.',
    history: 'Ses ventes sont envoyées au site, et ses billets restent valables partout.',
    settings: 'Il prend les réglages et les comptes de paiement du site, et garde ses appareils.',
    switchesTo: {
      live: 'Le site encaisse pour de vrai : ce terminal quittera les essais, une fois sa journée clôturée.',
      test: 'Le site est en test : une fois sa journée clôturée, ce terminal ne fera plus que des ventes d’essai.',
    },
    asGate: 'Son catalogue et son équipe ne sont pas ajoutés au site.',
    catalog: 'Catalogue',
    sameCatalog: 'Mêmes références, mêmes noms et mêmes prix que le site.',
    replaced: (count: number): string =>
      `${plural(count, 'produit prend', 'produits prennent')} la version du site :`,
    added: (count: number): string =>
      `${plural(count, 'produit est ajouté', 'produits sont ajoutés')} au site :`,
    received: (count: number): string => `${plural(count, 'produit arrive', 'produits arrivent')} du site.`,
    more: (count: number): string => `et ${plural(count, 'autre', 'autres')}`,
    staff: 'Équipe',
    staffReplaced: 'Entreront désormais avec leur code du site :',
    staffAdded: 'Sont ajoutés au site, avec leur code et leur rôle :',
  },
  moved: 'Le serveur a été remplacé, et a changé d’adresse ? Demandez-y un code pour ce terminal.',
  enterCode: 'Saisir un code',
  tokens: {
    title: 'Accès pour un logiciel',
    advice:
      'Avec un jeton, le logiciel de votre comptable ou de votre mairie lit les ventes et les entrées du site. Il ne peut rien modifier, et ne voit aucun nom.',
    name: 'Pour qui ?',
    grant: 'Créer un jeton',
    created: (moment: string): string => `créé le ${moment}`,
    revoke: 'Révoquer',
    reallyRevoke: 'Révoquer vraiment ?',
    token: 'Jeton',
    once: 'Ce jeton ne sera plus affiché. Transmettez-le comme un mot de passe, avec l’adresse et le certificat.',
    address: 'Adresse',
    certificate: 'Télécharger le certificat',
    kept: 'Je l’ai noté',
  },
  awaitingStaff: {
    title: 'Ce terminal a rejoint le site',
    body: 'Il attend la liste de l’équipe. Si cela dure, vérifiez que le serveur du site est allumé.',
  },
  /** The details of the log of sensitive actions, by their first word in the journal. */
  actions: {
    invite: 'Code d’association',
    replace: 'Code de remplacement',
    rename: 'Terminal renommé',
    revoke: 'Terminal exclu',
    confirm: 'Terminal confirmé',
    file: 'Ligne classée',
    grant: 'Jeton créé',
    withdraw: 'Jeton révoqué',
  },
};
