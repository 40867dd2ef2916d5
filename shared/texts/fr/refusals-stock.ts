export const refusalsStock = {
  'stock-off': 'Le stock n’est pas activé. Un responsable peut le faire dans Gestion, Réglages, Fonctions.',
  'stock-not-kept':
    'Le stock de « {} » n’est pas suivi. Cochez « Suivre le stock » sur sa fiche, dans le catalogue.',
  'sheet-empty': 'Scannez ou choisissez d’abord un produit.',
  'sheet-full': 'Une saisie compte au plus {} produits. Validez celle-ci, puis continuez avec une autre.',
  'count-cut-off':
    'Cette caisse est coupée du site. Votre comptage est gardé, avec l’heure de chaque ligne : validez-le au retour du réseau.',
};
