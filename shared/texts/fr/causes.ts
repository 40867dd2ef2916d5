import { causesAncv } from './causes-ancv.ts';
import { causesCards } from './causes-cards.ts';

/** Why a payment failed or is in doubt, by the code of its cause. */
export const causes = {
  ...causesAncv,
  ...causesCards,
  BADGE_UNKNOWN:
    'Le site ne connaît pas cette carte. Vérifiez son numéro, ou attendez que la caisse qui l’a vendue soit reliée.',
  BADGE_BLOCKED: 'Cette carte est bloquée, ou a été remplacée.',
  BALANCE_EMPTY: 'Il ne reste pas d’argent sur cette carte.',
  BALANCE_LIMIT: 'Cette carte a atteint son plafond du jour à la borne.',
  HUB_UNREACHABLE: 'Cette caisse est coupée du site, qui seul connaît le solde de la carte.',
  SITE_REFILLING:
    'Le site vient d’être restauré : les cartes paieront de nouveau quand toutes les caisses et bornes auront été allumées.',
  NOT_STARTED: 'La demande n’a pas pu être envoyée à temps.',
  NOT_SET_UP: 'Ce moyen de paiement n’est plus configuré sur cette caisse.',
  KEY_MISSING:
    'La clé de ce service manque sur cette caisse. Le responsable doit la saisir dans Gestion, Réglages.',
  PROXY:
    'Le proxy du réseau ne répond pas, ou ne laisse pas passer l’appel. Le service informatique doit vérifier son adresse et son mot de passe, et autoriser ce service de paiement.',
  CERTIFICATE:
    'Le certificat de la connexion sécurisée n’est pas reconnu. Vérifiez la date de l’ordinateur. Si un proxy inspecte les connexions, le service informatique doit installer son certificat.',
  UNCONFIRMED: 'Le service de paiement n’a pas encore confirmé que la somme est réservée.',
  TICKET_OVER: 'Le paiement est arrivé après la fin de validité d’un billet : il n’est pas gardé.',
  HOLD_LAPSED:
    'Le reste n’a pas été payé à temps : les places sont libérées, et ce paiement n’est pas gardé.',
  SLOT_FULL: 'Les places n’étaient plus retenues, et le créneau est complet : ce paiement n’est pas gardé.',
  SLOT_CANCELLED: 'Le créneau a été annulé : ce paiement n’est pas gardé.',
  CODES_SHOWN: 'Leur code a été affiché ou imprimé en partie : le visiteur les a peut-être déjà.',
  RESTORED:
    'Une sauvegarde a été restaurée : cette somme a peut-être été rendue depuis, en espèces ou autrement.',
  DEPOSIT_CAPTURED: 'Cette caution a déjà été encaissée chez l’ANCV. Ne la rendez que si c’était une erreur.',
  STALLED_SUBSCRIPTIONS:
    'Les résiliations d’abonnement ne parviennent pas à Lyra, qui continue de prélever, et les échéances ne sont pas lues.',
  STALLED_CARDS:
    'Des signatures ou des cartes enregistrées attendent d’être vérifiées, ou supprimées, chez Lyra.',
  STALLED_PAYMENTS: 'Des paiements par carte attendent d’être vérifiés chez Lyra.',
  DENIED_BY_MANAGER: 'Un responsable a constaté que ce paiement n’a pas eu lieu.',
  UNLISTED: 'Le service de paiement a donné une réponse inattendue.',
};
