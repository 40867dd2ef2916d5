import type { Action } from '../records.ts';

export interface Wording {
  title: string;
  button: string;
  accepted: string;
  refused: string;
  abandoned: string;
}

const PAYMENT: Wording = {
  title: 'Paiement par carte',
  button: 'Payer',
  accepted: 'Paiement accepté',
  refused: 'Paiement refusé',
  abandoned: 'Paiement annulé',
};

const SUBSCRIPTION: Wording = {
  title: 'Abonnement',
  button: 'S’abonner',
  accepted: 'Abonnement enregistré',
  refused: 'Abonnement refusé',
  abandoned: 'Abonnement abandonné',
};

const REGISTRATION: Wording = {
  title: 'Enregistrement de votre carte',
  button: 'Enregistrer la carte',
  accepted: 'Carte enregistrée',
  refused: 'Enregistrement refusé',
  abandoned: 'Enregistrement annulé',
};

export const WORDING: Record<Action, Wording> = {
  PAYMENT,
  REGISTER: REGISTRATION,
  REGISTER_UPDATE: { ...REGISTRATION, title: 'Remplacement de votre carte', accepted: 'Carte mise à jour' },
  REGISTER_PAY: PAYMENT,
  REGISTER_SUBSCRIBE: SUBSCRIPTION,
  REGISTER_PAY_SUBSCRIBE: { ...PAYMENT, button: 'Payer et s’abonner' },
  SUBSCRIBE: SUBSCRIPTION,
  ASK_REGISTER_PAY: PAYMENT,
};
