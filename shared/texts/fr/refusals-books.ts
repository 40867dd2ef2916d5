export const refusalsBooks = {
  'groups-off':
    'Les groupes et les factures ne sont pas activés. Un responsable peut le faire dans Gestion, Réglages, Fonctions.',
  'regie-off': 'La régie n’est pas activée. Un responsable peut le faire dans Gestion, Réglages, Fonctions.',
  'siret-invalid': '« {} » n’est pas un SIRET. Vérifiez ses 14 chiffres.',
  'vat-number-invalid': '« {} » n’est pas un numéro de TVA. Il commence par les deux lettres du pays.',
  'iban-invalid': '« {} » n’est pas un IBAN. Vérifiez chaque caractère.',
  'account-invalid': '« {} » n’est pas un numéro de compte. Il commence par trois chiffres.',
  'postcode-invalid': 'Un code postal a cinq chiffres.',
  'organisations-too-many': 'Un site a au plus {} organismes.',
  'organisation-booked': 'Cet organisme a des réservations à venir. Annulez-les d’abord.',
  'booking-too-long': 'Une réservation compte au plus {} dates.',
  'booking-full': 'Il n’y a pas assez de places ces jours-là : {}. Retirez ces dates, ou changez d’heure.',
  'booking-no-room':
    'Des places viennent d’être prises sur l’une de ces dates. Rien n’a été réservé : réessayez.',
  'booking-site-refilling':
    'Le site vient d’être restauré, et attend un terminal. Aucune place ne peut être réservée d’ici là.',
  'booking-no-ticket': 'Une réservation compte au moins une entrée.',
  'booking-mixed': 'Ces produits sont de deux activités. Faites une réservation pour chacune.',
  'booking-product-gone': 'Le produit « {} » n’est plus au catalogue. Remplacez-le.',
  'booking-product-unfit': '« {} » ne se réserve pas : c’est une carte, un abonnement ou un lot.',
  'booking-other-day': 'Ce groupe n’est pas attendu aujourd’hui.',
  'booking-under-way': 'La vente de ce groupe est déjà commencée, à l’écran ou dans les ventes en attente.',
  'booking-in-basket':
    'Ce panier est celui d’une réservation. Pour changer de groupe, abandonnez-le d’abord.',
  'account-too-much': 'On ne peut pas mettre sur facture plus que le reste dû, soit {}.',
  'seller-incomplete':
    'Une facture porte l’adresse et le SIRET du site. Complétez-les dans Gestion, Réglages.',
  'buyer-incomplete': 'Une facture porte l’adresse du client. Indiquez la rue, le code postal et la ville.',
  'organisation-incomplete':
    'Une facture porte l’adresse du client : rue, code postal et ville. Complétez sa fiche.',
  'invoice-nothing': 'Il n’y a rien à facturer : c’est déjà fait, ou tout a été remboursé.',
  'invoice-exists': 'Cette vente figure déjà sur {}.',
  'invoice-cancelled': '{} a déjà fait l’objet d’une annulation.',
  'invoice-settled': 'Il ne reste rien à payer sur {}.',
  'settlement-too-large': 'Il ne reste que {} à payer sur cette facture. Rien n’a été enregistré.',
  'settlement-not-paid': 'On ne peut pas rendre plus que ce qui a été versé, soit {}.',
  'settlement-paper': 'Un chèque ou un titre se rend entier, avec « Annuler un règlement ».',
  'advance-too-large':
    'Les acomptes ne peuvent pas dépasser le total de la réservation : il reste {} à verser. Rien n’a été enregistré.',
  'payment-undone': 'Ce règlement a déjà été annulé.',
  'payment-elsewhere':
    'Ce titre est encore dans le tiroir de « {} ». Annulez le règlement sur cette caisse, ou après sa clôture.',
  'invoice-awaits-credit': 'Une vente de {} a été remboursée. Établissez l’avoir avant de relancer.',
  'paper-site-refilling':
    'Le site vient d’être restauré, et attend « {} », qui peut détenir des documents plus récents. Allumez ce terminal.',
  'paper-unconfirmed':
    'Le site n’a pas répondu : le document a peut-être été créé. Réessayez, il ne le sera pas deux fois.',
  'site-has-papers':
    'Ce terminal a déjà numéroté des factures ou des bordereaux, et ne peut plus rejoindre un autre site. Faites plutôt rejoindre son site aux autres terminaux.',
  'sum-remitted':
    'L’une de ces sommes vient d’être versée depuis un autre terminal. Aucun bordereau n’a été créé.',
  'remittance-negative': 'Le total d’un bordereau ne peut pas être négatif.',
  'entry-unbalanced':
    'L’écriture « {} » n’est pas équilibrée, et aucun fichier n’a été écrit. Faites vérifier le journal de cette caisse.',
  'period-too-long': 'Choisissez une période de {} jours au plus.',
};
