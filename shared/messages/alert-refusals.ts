/** The refusals of the notification centre. `{}` stands for the problem's detail. */
export const ALERT_WORDINGS = {
  'instalments-invalid': {
    fr: '« {} » n’est pas un nombre d’échéances.',
    en: '“{}” is not a number of instalments.',
  },
  'mail-not-set-up': {
    fr: 'L’envoi d’e-mails n’est pas configuré : remplissez d’abord « E-mail » dans les réglages.',
    en: 'E-mail is not set up: first fill in “E-mail” in the settings.',
  },
  'template-field-unknown': {
    fr: 'Le champ {} n’existe pas. Ajoutez les champs avec les boutons.',
    en: 'There is no field {}. Add fields with the buttons.',
  },
  'too-many-rules': { fr: 'Il ne peut pas y avoir plus de {} règles.', en: 'There can be at most {} rules.' },
  'url-invalid': {
    fr: 'L’adresse web doit commencer par https:// et ne contenir ni identifiant ni mot de passe.',
    en: 'The web address must start with https:// and hold no user name or password.',
  },
};
