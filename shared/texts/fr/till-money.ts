import { ancv } from './ancv.ts';

/** What the till says of cards, refunds and « À vérifier ». */
export const tillMoney = {
  card: {
    card: 'Carte',
    ways: {
      'card-terminal': 'Carte sur le terminal',
      'card-link': 'Carte sur son téléphone',
      'card-form': 'Carte sur la page de paiement',
      'card-manual': 'Carte, saisie à la main',
    },
    options: 'Carte en plusieurs fois…',
    optionsWithoutInstalments: 'Carte, avec e-mail…',
    accepted: 'Carte acceptée',
    stopTerminal: (amount: string) => `Le terminal demande encore ${amount} : appuyez sur sa touche rouge.`,
    savedCard: 'Carte enregistrée…',
    steps: {
      'open-page': 'Ouvrez la page de paiement',
      page: 'Le client saisit sa carte dans la fenêtre de paiement',
      verifying: 'En attente de la réponse de la banque',
      terminal: 'Le client présente sa carte sur le terminal',
    },
    openPage: 'Ouvrir la page de paiement',
    canRetry: 'Le client peut réessayer.',
    redButton: 'Pour annuler, appuyez d’abord sur la touche rouge du terminal.',
    callManager: 'Ne refaites pas payer le client : appelez un responsable.',
    decide: 'Vérifier le paiement',
    manual:
      'Saisissez ce montant sur le terminal. Validez ici une fois que son ticket indique le paiement accepté.',
    authorization: 'Numéro d’autorisation (facultatif)',
    manualAccepted: 'Le terminal a accepté le paiement',
    email: 'E-mail, pour le reçu de la banque (facultatif)',
    firstName: 'Prénom (facultatif)',
    lastName: 'Nom (facultatif)',
    instalments: (count: number, days: number, first: string) =>
      `En ${count} fois, tous les ${days} jours : ${first} aujourd’hui`,
    instalmentsFrom: (amount: string) => `Le paiement en plusieurs fois est proposé à partir de ${amount}.`,
  },
  // `returnTo` ends a sentence of `giveBack`.
  byMoney: {
    card: {
      scan: 'Scannez ce QR Code avec l’appareil photo de votre téléphone pour payer par carte',
      accepted: 'Paiement par carte accepté',
      down: 'Le paiement par carte ne répond pas pour l’instant.',
      returnTo: 'la carte du client',
    },
    'cheque-vacances': {
      scan: ancv.scan,
      accepted: 'Paiement Chèque-Vacances Connect accepté',
      down: 'Chèque-Vacances Connect ne répond pas pour l’instant.',
      returnTo: 'le compte Chèque-Vacances Connect du client',
    },
    other: {
      scan: 'Scannez ce QR Code avec votre téléphone pour payer',
      accepted: 'Paiement accepté',
      down: 'Ce moyen de paiement ne répond pas pour l’instant.',
      returnTo: 'le compte du client',
    },
  },
  giveBack: {
    byHand: (amount: string, way: string) => `Rendez ${amount} au client (${way}).`,
    vouchers: (amount: string) => `Rendez au client ses Chèque-Vacances papier (${amount}).`,
    didIt: 'C’est fait',
    onOwnTerminal: (amount: string) =>
      `Remboursez ${amount} sur la carte du client, depuis le terminal ou le Back Office.`,
    presentCard: (amount: string) => `Faites présenter la carte au terminal pour rendre ${amount} au client.`,
    owed: (amount: string, where: string) => `Restitution de ${amount} en cours sur ${where}…`,
    done: (amount: string, where: string) => `${amount} ont été rendus sur ${where}.`,
    stuck: (amount: string, where: string) =>
      `La restitution de ${amount} sur ${where} n’a pas abouti. Appelez un responsable : voir « À vérifier ».`,
    manual: (amount: string, _where: string) => `Un responsable a réglé la restitution de ${amount}.`,
  },
  history: {
    search: 'Numéro de ticket, référence ou montant',
    none: 'Aucune vente ne correspond.',
    tickets: (number: number) => `Réimprimer les billets de la vente n° ${number}`,
    refundPending: (amount: string) => `remboursement de ${amount} en cours`,
    refundFailed: (amount: string) => `remboursement de ${amount} non abouti`,
    cancelled: 'annulée',
    collect: (count: number) => (count > 1 ? `Remettre ${count} billets` : 'Remettre le billet'),
    refunded: (amount: string) => `${amount} remboursés`,
  },
  refund: {
    action: 'Rembourser',
    title: (number: number) => `Rembourser le ticket n° ${number}`,
    everything: 'Tout rembourser',
    of: (count: number) => `sur ${count}`,
    done: 'déjà remboursé',
    breaksOffer:
      'Ce que le client garde reste au prix du groupe ou du pack. Sinon, remboursez tout et revendez.',
    choose: 'Choisissez les articles à rembourser',
    next: (amount: string) => `Continuer avec ${amount}`,
    obstacles: {
      'whole-only': 'Les Chèque-Vacances ne se rendent qu’en entier.',
      'too-late': 'L’ANCV n’annule plus un paiement après 4 heures.',
      'piece-whole': 'Ce titre ne se rend qu’en entier, et si aucune monnaie n’a été rendue.',
      'piece-gone': 'Ce titre n’est pas dans ce tiroir.',
      'no-service': 'La caisse ne peut pas rembourser ce moyen de paiement elle-même.',
    },
    tickets: (positions: number[]) =>
      positions.length > 1
        ? `Reprenez les billets n° ${positions.join(', ')} : ils seront refusés à l’entrée.`
        : `Reprenez le billet n° ${positions[0]} : il sera refusé à l’entrée.`,
    outdated: 'Rien n’a été remboursé : la vente ou sa carte a changé entre-temps. Voici le nouveau montant.',
    reopensDay:
      'La journée est clôturée. Ce remboursement en ouvre une nouvelle, qu’il faudra clôturer aussi.',
    chooseWay: (amount: string) => `Choisissez comment rendre ${amount}`,
    usedTickets: (list: string) => `Déjà utilisé : ${list}.`,
    use: (position: number, uses: number, entries: number | null) =>
      `billet n° ${position}, ${uses} entrée${uses > 1 ? 's' : ''}${entries === null ? '' : ` sur ${entries}`}`,
    splitsVouchers:
      'Des Chèque-Vacances seraient rendus en argent, et le reste ne pourra plus l’être tel quel. Mieux vaut tout rembourser, puis revendre ce que le client garde.',
    takeBack: (cash: string, whole: string) =>
      `Le client rend les ${cash} déjà remboursés en espèces, et ses ${whole} de Chèque-Vacances lui sont recrédités`,
    returnVouchers: (amount: string) => `Rendre ses chèques (${amount})`,
    keepVouchers: (amount: string) => `Les garder, et rendre ${amount} autrement`,
    cancelFree: 'Annuler ces billets gratuits',
    shownTickets: 'Leur code a pu être photographié, et les autres postes de contrôle l’accepteront encore.',
    otherWay: (amount: string) => `Rendre ${amount} autrement`,
    confirm: (amount: string) => `Rembourser ${amount}`,
  },
  review: {
    none: 'Rien à vérifier.',
    restored: {
      question: 'Depuis la sauvegarde, cette vente…',
      ended: 'A été réglée : le client a tout reçu',
      unchanged: 'Reste à terminer, ou à remettre',
      rest: (amount: string) => `Le reste, ${amount}, a été payé par`,
    },
    kinds: {
      restored: {
        title: 'Sauvegarde restaurée',
        advice:
          'La caisse ne sait rien de ce qui a suivi cette date : ventes, remboursements, entrées, cautions. Les billets vendus depuis restent valables, et ceux remboursés depuis le redeviennent. Un abonnement signé depuis est prélevé sans donner accès : comparez ceux du Back Office de Lyra à vos clients. Une échéance réglée en caisse depuis paraît impayée, et un client effacé depuis est à effacer de nouveau.',
        action: 'Classer',
      },
      'restored-sale': {
        title: 'Vente en cours lors de la sauvegarde',
        advice:
          'Elle a pu être terminée et remise depuis : rien n’est encaissé, rendu ni remis avant votre décision.',
        action: 'Trancher',
      },
      'settings-held': {
        title: 'Réglages du site en attente',
        advice: 'Ce terminal prendra ensuite les nouveaux réglages de lui-même.',
        action: '',
      },
      'erasure-held': {
        title: 'Effacement d’un client en attente',
        advice: 'Ce client a été effacé sur un autre terminal, et le sera ensuite ici de lui-même.',
        action: 'Voir',
      },
      site: { title: 'Site', advice: '', action: 'Classer' },
      'stalled-work': {
        title: 'Travail en attente',
        advice: 'Il manque le mot de passe de l’API REST de Lyra : saisissez-le dans les réglages.',
        action: 'Voir',
      },
      'unsent-mails': {
        title: 'E-mails d’acheteurs non envoyés',
        advice:
          'Le serveur d’e-mails est en panne ou mal réglé, ou ces adresses sont fausses. Les billets restent valables, et toute caisse les imprime. Cette ligne reste tant qu’un e-mail ne part pas.',
        action: 'Renvoyer',
      },
      'unknown-payment': {
        title: 'Paiement sans résultat',
        advice:
          'Ne tranchez qu’au vu de l’espace professionnel de l’ANCV, du Back Office de Lyra ou du ticket du terminal.',
        action: 'Trancher',
      },
      'late-give-back': {
        title: 'Restitution en retard',
        advice: 'La caisse réessaie seule : laissez-la allumée, et ne remboursez pas autrement.',
        action: '',
      },
      'stuck-give-back': {
        title: 'Restitution à régler',
        advice: 'Vérifiez que le client n’a pas été remboursé, puis indiquez comment il l’est.',
        action: 'Régler',
      },
      'unfinished-sale': {
        title: 'Vente payée en partie',
        advice: 'Terminez ou abandonnez cette vente : l’ANCV n’annule un paiement que pendant 4 heures.',
        action: 'Reprendre',
      },
      'undelivered-tickets': {
        title: 'Billets payés, peut-être non remis',
        advice: 'La borne n’a pas pu tous les imprimer. Remettez-les au visiteur qui donne cette référence.',
        action: 'Classer',
      },
      'to-validate': {
        title: 'Paiement réservé, à valider',
        advice: 'Sans validation, il expire en quelques jours et n’est jamais encaissé.',
        action: 'Valider',
      },
      'deposit-due': {
        title: 'Caution bientôt expirée',
        advice: 'Encaissez-la ou libérez-la : passé son délai, plus rien ne peut être encaissé.',
        action: 'Voir',
      },
      'unknown-signing': {
        title: 'Abonnement peut-être signé',
        advice:
          'Avant de classer, cherchez cette commande dans le Back Office de Lyra, et résiliez-y l’abonnement s’il existe.',
        action: 'Classer',
      },
      'paid-signing': {
        title: 'Abonnement payé, à confirmer par Lyra',
        advice: 'Ne refaites pas payer. Laissez la caisse allumée : le pass sera prêt dès que Lyra répondra.',
        action: '',
      },
      'silent-subscription': {
        title: 'Abonnement sans nouvelles de Lyra',
        advice:
          'Un prélèvement ou une résiliation n’est pas confirmé. Vérifiez-le dans le Back Office de Lyra.',
        action: 'Voir',
      },
      'unknown-subscription': {
        title: 'Échéance d’un abonnement inconnu',
        advice:
          'Rien n’est enregistré ici. C’est sans doute un abonnement d’une autre caisse, ou signé après la sauvegarde qui a été restaurée. Cherchez cette commande dans le Back Office de Lyra. Si aucune caisse ne la connaît, résiliez-y l’abonnement, remboursez ce qui n’a pas donné accès, puis faites signer le client de nouveau.',
        action: 'Classer',
      },
      unmatched: {
        title: 'Notification pour une commande inconnue',
        advice:
          'Cherchez cette commande dans le Back Office de Lyra : elle vient peut-être d’une autre caisse, ou d’une vente faite après la sauvegarde qui a été restaurée. Si le client a payé sans rien recevoir, remboursez-le là-bas.',
        action: 'Classer',
      },
      mismatch: {
        title: 'Notification qui ne correspond pas',
        advice:
          'Sa boutique, son mode, son montant ou sa devise diffère. Elle n’a rien changé : vérifiez dans le Back Office.',
        action: 'Classer',
      },
      reversed: {
        title: 'Paiement défait hors de la caisse',
        advice: 'La vente est terminée, mais cette somme n’est pas ou plus encaissée. Le journal l’a noté.',
        action: 'Classer',
      },
    },
    handOver: 'Remettre les billets',
    paid: 'Montant réellement débité (0 si aucun)',
    way: 'Le client est remboursé par',
    ways: {
      cash: 'Espèces',
      'card-terminal': 'Carte sur le terminal',
      'card-manual': 'Carte, créditée à la main',
      other: 'Virement ou autre',
    },
    retry: 'Réessayer comme prévu',
    note: 'Note (facultative)',
    dismissMails: 'Classer sans renvoyer',
    dismiss: 'Classer sans valider',
    pin: 'Code du responsable',
  },
};
