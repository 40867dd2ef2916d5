/** What the merchant reads in an e-mail: what happened, and what to do about it. */
export const merchantMail = {
  facts: {
    method: 'Moyen de paiement',
    instalments: 'Nombre d’échéances',
    buyer: 'Acheteur',
    cause: 'Cause',
    deadline: 'Date limite',
    sales: 'Ventes',
    count: 'Nombre',
    level: 'En stock',
    difference: 'Écart de caisse',
    cashDifference: 'Écart espèces',
    voucherDifference: 'Écart chèques papier',
    reason: 'Motif de l’écart',
    paid: 'Billets payants',
    free: 'Billets gratuits',
    entered: 'Entrés',
    lastYear: 'Billets l’an passé',
    peak: 'Pointe',
    host: 'Serveur',
  },
  outages: {
    full: 'Une zone est pleine',
    closed: 'Hors des heures d’ouverture',
    starting: 'Démarrage',
    'no-payment': 'Aucun moyen de paiement ne répond',
    'paper-out': 'Plus de papier',
    'cover-open': 'Capot de l’imprimante ouvert',
    offline: 'L’imprimante ne répond pas',
    'nothing-to-sell': 'Aucun billet en vente',
    'disk-full': 'Disque plein',
    paused: 'L’imprimante est en pause',
    jammed: 'Bourrage ou panne de l’imprimante',
    clock: 'La date de la borne semble fausse',
  },
  trial: { subject: 'Essai d’envoi', body: 'Guichet peut envoyer des e-mails avec ces réglages.' },
  letters: {
    'payment.accepted': 'Un paiement de {montant} a été accepté.',
    'payment.refused': 'Un paiement de {montant} a été refusé. Il n’a pas été débité.',
    'payment.abandoned': 'Un paiement de {montant} a été abandonné avant la fin. Il n’a pas été débité.',
    'payment.pending': 'Un paiement de {montant} attend la réponse de la banque. Guichet le suit.',
    'payment.refunded': 'Un client a été remboursé de {montant}.',
    'payment.cancelled': 'Un paiement de {montant} a été annulé : cet argent ne vous sera pas versé.',
    'payment.authorised': 'La banque a autorisé un paiement différé de {montant}.',
    'payment.authorisation-refused':
      'Un paiement différé de {montant} a été refusé. Contactez le client pour qu’il le règle autrement.',
    'payment.validated': 'Un paiement de {montant}, jusque-là réservé, est validé : il vous sera versé.',
    'payment.remitted': 'Lyra a remis en banque un paiement par carte de {montant}.',
    'payment.modified': 'Le montant d’un paiement a été ramené à {montant}.',
    'payment.duplicated':
      'Une commande déjà payée a reçu un second paiement, de {montant}. Guichet le rend au client.',
    'payment.late':
      'Un paiement de {montant} est arrivé alors que la vente y avait renoncé. Guichet le rend au client.',
    'token.created': 'Un client a enregistré sa carte.',
    'token.updated': 'La carte enregistrée d’un client a été mise à jour.',
    'token.expiring': 'La carte enregistrée d’un client expire bientôt. Proposez-lui de la remplacer.',
    'subscription.created': 'Un client s’est abonné.',
    'subscription.instalment': 'Une échéance d’abonnement de {montant} est payée.',
    'subscription.refused': 'Une échéance d’abonnement de {montant} a été refusée. Contactez le client.',
    'subscription.ended': 'Un abonnement a pris fin.',
    'payment.unknown':
      'Guichet ne sait pas si un paiement de {montant} a été débité. Ne le redemandez pas au client : ouvrez « À vérifier » sur la caisse.',
    'capture.due':
      'Une somme de {montant} est réservée, mais pas encore encaissée. Après la date limite, elle sera perdue : ouvrez « Suivi » sur la caisse.',
    'printer.paper-low': 'Le rouleau de l’imprimante de {caisse} est presque fini, ou vide. Changez-le.',
    'kiosk.out-of-service':
      'La borne {caisse} ne vend plus. Elle reprendra seule dès que la cause aura disparu.',
    'terminal.silent':
      'Le terminal {référence} était en marche, et ne répond plus au site depuis plusieurs minutes. Vérifiez son alimentation et son câble réseau.',
    'cash.ceiling':
      'Le coffre contient {montant} en espèces, et a atteint le plafond de la régie. Un versement est à faire.',
    'attendance.summary':
      'Voici la fréquentation du {date}, pour une recette nette de {montant} à cette heure.',
    'stock.low': 'Le stock de « {produit} » a atteint son seuil d’alerte. Pensez à en commander.',
    'key.refused':
      'Lyra refuse le mot de passe REST de {caisse}, qui ne peut plus vérifier ni rembourser un paiement par carte. S’il a été régénéré dans le Back Office de Lyra, saisissez le nouveau dans « Réglages ». Sinon, vérifiez l’identifiant de la boutique.',
    'discrepancy.found':
      'Le rapprochement a trouvé un écart entre vos ventes et les relevés du prestataire. Le détail est dans la gestion de la caisse.',
    'day.closed': 'La journée du {date} est clôturée, avec une recette nette de {montant}.',
    undelivered:
      'Après cinq essais, Guichet n’a pas pu prévenir le serveur ci-dessous. D’autres appels peuvent avoir échoué depuis.\n\nQuand il fonctionnera, renvoyez-les depuis « Notifications », onglet « Historique ».',
  },
};
