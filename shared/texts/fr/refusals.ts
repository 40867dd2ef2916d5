import { refusalsAcceptance } from './refusals-acceptance.ts';
import { refusalsAlerts } from './refusals-alerts.ts';
import { refusalsBadges } from './refusals-badges.ts';
import { refusalsBooks } from './refusals-books.ts';
import { refusalsCustomers } from './refusals-customers.ts';
import { refusalsGates } from './refusals-gates.ts';
import { refusalsOffice } from './refusals-office.ts';
import { refusalsPrices } from './refusals-prices.ts';
import { refusalsShop } from './refusals-shop.ts';
import { refusalsSite } from './refusals-site.ts';
import { refusalsSlots } from './refusals-slots.ts';
import { refusalsStock } from './refusals-stock.ts';
import { refusalsSuccession } from './refusals-succession.ts';
import { refusalsTenders } from './refusals-tenders.ts';

/** Why a command is refused, by the refusal's code. `{}` stands for the problem's detail. */
export const refusals = {
  ...refusalsOffice,
  ...refusalsGates,
  ...refusalsAlerts,
  ...refusalsBadges,
  ...refusalsBooks,
  ...refusalsAcceptance,
  ...refusalsCustomers,
  ...refusalsShop,
  ...refusalsSite,
  ...refusalsSlots,
  ...refusalsStock,
  ...refusalsPrices,
  ...refusalsSuccession,
  ...refusalsTenders,
  'already-paid': 'Le client venait de valider : ce paiement est encaissé.',
  'amount-ambiguous': 'Le montant « {} » est ambigu. Écrivez par exemple 1250 ou 1,25.',
  'amount-invalid': '« {} » n’est pas un montant valable. Écrivez par exemple 12,50.',
  'amount-too-large': 'Un montant ne peut pas dépasser {}.',
  'bad-input': 'La demande est incorrecte : {}',
  'barcode-unknown': 'Le code-barres « {} » ne correspond à aucun produit du catalogue.',
  'basket-empty': 'Le panier est vide : ajoutez d’abord un produit.',
  'basket-full': 'Un panier ne peut pas dépasser {} lignes.',
  'basket-locked': 'L’encaissement a commencé. Annulez les paiements pour modifier le panier.',
  'beneficiary-check-digit':
    'Ce numéro Chèque-Vacances Connect contient une erreur : vérifiez chaque chiffre.',
  'beneficiary-email': '« {} » n’est ni un numéro à 11 chiffres ni une adresse e-mail.',
  'beneficiary-length': 'Un numéro Chèque-Vacances Connect a 11 chiffres ; celui-ci en a {}.',
  'cash-limit': 'Un résident fiscal français ne peut pas payer plus de {} en espèces.',
  'clock-wrong':
    'La date de cet ordinateur ({}) semble fausse. Rien ne peut être vendu tant qu’elle n’est pas corrigée, ou confirmée à la caisse par un responsable.',
  'restored-unanswered':
    'Le service de paiement n’a pas encore dit ce qui a été payé. Vérifiez sa clé et le réseau, puis réessayez.',
  'restored-sale':
    'La vente {} était en cours lors de la sauvegarde restaurée. Un responsable doit d’abord la trancher dans « À vérifier ».',
  'discount-too-large': 'La remise dépasse le prix ({}).',
  forbidden: 'Cette action demande le code d’un responsable.',
  'handed-too-large': '{} reçus, c’est bien plus que ce qui est dû. Manque-t-il une virgule ?',
  internal: 'Une erreur imprévue a empêché cette action. Rien n’a été modifié.',
  'email-invalid': '« {} » n’est pas une adresse e-mail.',
  'method-not-set-up': 'Ce moyen de paiement ({}) n’est pas configuré sur cette caisse.',
  'no-instalments': 'Le paiement en plusieurs fois n’est pas proposé pour ce montant.',
  'not-a-beneficiary-code':
    '« {} » n’est pas un code Chèque-Vacances Connect. Demandez au client celui de son application.',
  'not-found': 'Cet élément n’existe plus.',
  'nothing-eligible': 'Ce qui reste à payer ne peut pas l’être en Chèque-Vacances.',
  offline: 'L’écran a perdu le contact avec la caisse. Vérifiez le panier dès son retour.',
  'payment-in-progress': 'Un paiement est en cours. Attendez son résultat ou annulez-le.',
  'percent-invalid': '« {} » n’est pas un pourcentage entre 0 et 100.',
  'pin-locked': 'Trop d’essais. Réessayez dans {} min.',
  'pin-wrong': 'Ce code n’est pas le bon.',
  'printer-not-set-up': 'Aucune imprimante n’est configurée.',
  'quantity-invalid': 'La quantité doit être un nombre entier, au plus {}.',
  'refund-empty': 'Choisissez au moins un article à rembourser.',
  'refund-needs-way':
    'Une partie ne peut pas être rendue comme elle a été payée : choisissez un autre moyen.',
  'refund-too-large': 'C’est plus qu’il ne reste à rembourser sur cette vente.',
  'scan-several-lines': 'Ce code a plusieurs lignes, et seule la première est lue. Vérifiez le panier.',
  'scan-incomplete': 'Le code-barres n’a pas été lu en entier. Scannez-le de nouveau.',
  stale: 'La vente a changé entre-temps. Vérifiez l’écran avant de continuer.',
  storage:
    'La caisse n’a pas pu enregistrer : le disque est plein ou défaillant. N’encaissez pas, prévenez le responsable.',
  'terminal-busy': 'Le terminal demande encore le paiement précédent. Appuyez d’abord sur sa touche rouge.',
  'terminal-repaying':
    'Le terminal attend une carte à rembourser. Terminez ce remboursement, ou encaissez autrement.',
  'refund-terminal-busy': 'Le terminal n’a pas fini son opération en cours. Terminez-la, puis remboursez.',
  'lyra-down':
    'Lyra ne répond pas : sa page de paiement ne peut pas s’ouvrir. Attendez, ou choisissez un autre moyen.',
  'capture-nothing':
    'Saisissez un montant. Pour ne rien encaisser, revenez en arrière et touchez « Libérer ».',
  'sale-refunded': 'Cette vente a été remboursée : il n’y a rien à remettre.',
  'terminal-in-doubt':
    'Un paiement de cette vente sur le terminal est resté sans résultat. Un responsable doit d’abord le trancher dans « À vérifier ».',
  'out-of-service': 'La borne ne peut pas faire cela pour l’instant.',
  'ticket-over': 'Ce billet n’est plus valable depuis le {}.',
  'too-many-tickets': 'Une vente ne peut pas dépasser {} billets.',
  'vat-rate-unknown': 'Ce taux de TVA n’est pas l’un de ceux du commerce ({}).',
};
