/** The question of where visitors come from. */
export const provenance = {
  title: 'D’où venez-vous ?',
  why: 'Votre réponse est anonyme, et ne sert qu’à nos statistiques.',
  postcode: 'Code postal',
  other: 'Autre',
  otherCountry: 'Autre pays',
  skip: 'Passer',
  confirm: 'Valider',
};
