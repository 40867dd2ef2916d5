import type { DeliveryFault, Failure } from '../contract/alerts.ts';
import type { Language } from '../language.ts';
import type { Wording } from './explanations.ts';

const WORDINGS: Record<DeliveryFault, Wording> = {
  timeout: { fr: 'Le serveur n’a pas répondu à temps.', en: 'The server did not answer in time.' },
  unreachable: {
    fr: 'Le serveur est injoignable : vérifiez son adresse et la connexion à Internet.',
    en: 'The server cannot be reached: check its address and the Internet connection.',
  },
  insecure: {
    fr: 'La connexion sécurisée a échoué : vérifiez le port, le chiffrement et le certificat du serveur.',
    en: 'The secure connection failed: check the server’s port, encryption and certificate.',
  },
  login: {
    fr: 'Le serveur refuse l’identifiant ou le mot de passe.',
    en: 'The server refuses the user name or the password.',
  },
  sender: {
    fr: 'Le serveur refuse l’adresse de l’expéditeur.',
    en: 'The server refuses the sender’s address.',
  },
  recipient: {
    fr: 'Le serveur refuse l’adresse du destinataire.',
    en: 'The server refuses the recipient’s address.',
  },
  refused: { fr: 'Le serveur a refusé le message.', en: 'The server refused the message.' },
  redirected: {
    fr: 'Cette adresse renvoie vers une autre : mettez l’adresse finale dans la règle.',
    en: 'This address redirects to another: put the final address in the rule.',
  },
  'not-set-up': {
    fr: 'Le serveur d’e-mail ou la règle n’est plus configuré.',
    en: 'The mail server or the rule is no longer set up.',
  },
};

export function explainFailure({ fault, status }: Failure, language: Language): string {
  return WORDINGS[fault][language] + (status ? ` (${status})` : '');
}
