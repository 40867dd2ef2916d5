/** The bank's refusals, by the authorisation codes that Lyra's guide explains, then the other endings of a card payment. */
export const causesCards = {
  CARD_REFUSED: 'La banque du client a refusé le paiement.',
  CARD_REFUSED_03: 'Le contrat carte du commerce est refusé. Le responsable doit contacter sa banque.',
  CARD_REFUSED_05:
    'La banque du client a refusé le paiement. La date ou le cryptogramme est peut-être erroné.',
  CARD_REFUSED_51: 'La banque du client a refusé le paiement : solde ou plafond insuffisant.',
  CARD_REFUSED_56: 'La banque ne connaît pas cette carte. Vérifiez son numéro et sa date.',
  CARD_REFUSED_57: 'Cette carte ne permet pas ce paiement, ou son plafond est atteint.',
  CARD_REFUSED_59: 'La banque a bloqué ce paiement par sécurité. Le client doit la contacter.',
  CARD_REFUSED_60:
    'Le contrat carte du commerce ne couvre pas ce type de vente. Le responsable doit contacter Lyra.',
  CARD_REFUSED_81: 'La banque exige une authentification 3-D Secure pour cette carte.',
  CARD_REFUSED_OUT_OF_DATE: 'La carte est expirée à la date du paiement. Le client doit en donner une autre.',
  CARD_REFUSED_PURGED:
    'Lyra a effacé cette carte enregistrée, comme après 15 mois sans usage. Le client doit en enregistrer une autre.',
  CARD_NOT_AUTHENTICATED: 'La banque n’a pas pu authentifier le client (3-D Secure).',
  CARD_RISK: 'Un contrôle antifraude du commerce a refusé cette carte.',
  CARD_ERROR: 'Un incident technique a empêché le paiement par carte.',
  CARD_ACCEPTED: 'La carte a seulement été vérifiée, sans paiement.',
  CARD_ABANDONED: 'Le client a quitté la page sans payer.',
  CARD_PAGE_EXPIRED: 'Le délai pour payer par carte est écoulé.',
  CARD_CANCELLED: 'Le paiement par carte a été annulé.',
  CARD_EXPIRED: 'Le paiement par carte n’a pas été validé à temps, ou a été annulé.',
  CARD_CAPTURE_FAILED: 'La remise en banque a échoué. Le responsable doit contacter Lyra.',
  CARD_VERIFYING: 'La banque n’a pas encore donné sa réponse.',
  // The gateway.
  LYRA_UNREACHABLE: 'Lyra est injoignable. Vérifiez la connexion à Internet.',
  LYRA_TIMEOUT: 'Lyra tarde à répondre.',
  LYRA_FAULT: 'Le service de Lyra rencontre un incident.',
  LYRA_UNREADABLE_REPLY:
    'La réponse de Lyra est illisible. Le responsable doit vérifier l’adresse et le réseau.',
  LYRA_STATUS_UNKNOWN: 'Lyra donne à ce paiement un état que la caisse ne connaît pas.',
  LYRA_INT_905:
    'Lyra refuse le mot de passe REST de cette caisse. Le responsable doit le vérifier, ainsi que l’identifiant de la boutique.',
  LYRA_WRONG_MODE: 'Le mot de passe REST est celui de l’autre mode, TEST ou PRODUCTION.',
  LYRA_INT_009: 'Lyra n’accepte pas ce montant.',
  LYRA_PSP_010: 'Lyra ne retrouve pas ce paiement.',
  LYRA_PSP_015:
    'Cet abonnement a trop de prélèvements pour que Lyra les liste : il ne peut plus que les notifier. Dans son Back Office, activez la règle « URL de notification à la création d’un abonnement » vers cette caisse, puis « Exécuter l’URL de notification » sur chaque prélèvement manquant.',
  LYRA_PSP_036:
    'Lyra a effacé cette carte, restée trop longtemps inutilisée. Remplacez-la, ou résiliez l’abonnement.',
  LYRA_PSP_100:
    'Le contrat Lyra du commerce ne comprend pas ce service. Passez par le Back Office, ou par un autre moyen.',
  LYRA_PSP_075: 'Le paiement est en cours de remise en banque : il sera remboursé juste après.',
  LYRA_PSP_104: 'Lyra indique que ce paiement est déjà annulé ou remboursé.',
  LYRA_PSP_510: 'Lyra juge ce remboursement supérieur à ce qui reste du paiement.',
  LYRA_REFUNDED_ELSEWHERE: 'Lyra montre déjà sur ce paiement un remboursement que la caisse n’a pas fait.',
  LYRA_REFUND_REFUSED: 'Le remboursement sur la carte a été refusé.',
  LYRA_CANNOT_ASK: 'Cette caisse ne peut pas interroger Lyra. Un responsable doit passer par le Back Office.',
  LYRA_NO_NOTIFICATION:
    'La notification de Lyra n’est pas arrivée. Un responsable doit vérifier dans le Back Office.',
  LISTENER_DOWN: 'La caisse ne reçoit pas les notifications : leur port n’a pas pu être ouvert.',
  SUBSCRIPTION_NOT_CREATED: 'Lyra n’a pas créé l’abonnement : aucun prélèvement ne suivra.',
  SUBSCRIPTION_NOT_FOUND: 'Lyra ne retrouve pas cet abonnement.',
  LYRA_SHOP_CHANGED: 'Cette caisse a changé de boutique Lyra, et ne peut plus interroger l’ancienne.',
  LYRA_RESPONSE: 'Lyra a refusé la demande.',
  // The shop's terminal.
  TERMINAL_REFUSED: 'Le terminal a refusé la carte.',
  TERMINAL_ABANDONED: 'L’opération a été abandonnée sur le terminal.',
  TERMINAL_TIMED_OUT: 'Aucune carte n’a été présentée à temps.',
  TERMINAL_BAD_FORMAT:
    'Le terminal n’a pas compris la demande. Il doit être réglé sur le protocole Caisse-AP.',
  TERMINAL_CURRENCY: 'Le terminal n’accepte pas la devise du commerce.',
  TERMINAL_BUSY: 'Le terminal traite encore une autre demande. Appuyez sur sa touche rouge.',
  TERMINAL_UNREACHABLE: 'Le terminal est injoignable. Vérifiez qu’il est allumé et relié au réseau.',
  TERMINAL_LINK_LOST:
    'La liaison avec le terminal a été coupée : seul son ticket dit si l’opération a eu lieu.',
  TERMINAL_NO_RESULT: 'Le terminal n’a pas donné de résultat : seul son ticket dit si l’opération a eu lieu.',
  TERMINAL_OTHER_AMOUNT: 'Le terminal annonce une autre opération que celle demandée. Regardez son ticket.',
  TERMINAL_NEEDS_CARD: 'Le client doit présenter sa carte au terminal pour être remboursé.',
};
