/** How the price list is put to visitors. */
export const tariffs = {
  category: 'Votre tarif',
  usual: 'Tarif général',
  accompanied: 'Avec un autre billet',
  needsCompany: 'Ce billet se prend avec un autre billet. Ajoutez celui de la personne qui accompagne.',
  code: 'Code promo',
  apply: 'Valider le code',
  removeCode: 'Retirer le code',
  codeUnknown: 'Ce code n’est pas valable.',
  codeUseless: 'Ce code ne s’applique pas à ces billets.',
  codeUsedUp: 'Ce code est épuisé.',
  codeUnchecked:
    'Ce code ne peut pas être vérifié pour le moment. Continuez sans lui, ou adressez-vous à l’accueil.',
  offered: (count: number) => `dont ${count} ${count > 1 ? 'offerts' : 'offert'}`,
};
