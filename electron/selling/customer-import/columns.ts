import { CUSTOMER_FIELDS, type CustomerField } from '../../../shared/customer-import.ts';
import {
  type ColumnNames,
  type FileKind,
  type Meanings,
  RANK,
  vocabularyOf,
} from '../../platform/imports/columns.ts';

const COLUMNS: Record<CustomerField, ColumnNames> = {
  reference: {
    header: 'Numéro de client',
    also: 'n client, no client, num client, numero client, code client, id client, ref client, reference client, n adherent, numero adherent, numero d adherent, customer id, customer code, customer number, member id, square customer id',
    loosely: 'id, reference, ref, reference id',
  },
  lastName: {
    header: 'Nom',
    also: 'nom de famille, nom client, nom du client, nom du titulaire, last name, surname, family name',
    loosely:
      'client, titulaire, porteur, adherent, abonne, nom complet, nom prenom, nom et prenom, prenom nom, name, full name, customer, customer name, holder',
  },
  firstName: { header: 'Prénom', also: 'prenom client, prenom du client, first name, given name, forename' },
  email: {
    header: 'E-mail',
    also: 'mail, courriel, adresse e mail, adresse mail, adresse electronique, email address, customer email',
  },
  phone: {
    header: 'Téléphone',
    also: 'tel, numero de telephone, n telephone, phone, phone number, telephone number',
    loosely: 'portable, mobile, tel portable, telephone portable, telephone mobile, mobile phone',
  },
  card: {
    header: 'Numéro de carte',
    also: 'n carte, n de carte, no carte, num carte, numero carte, code carte, n badge, n de badge, numero badge, numero de badge, code badge, uid, rfid, card number, card code, gift card number, gift card code, badge number',
    loosely: 'carte, badge, support, code barres, code barre, card, barcode',
  },
  status: {
    header: 'État de la carte',
    also: 'statut carte, statut de la carte, etat carte, card status',
    loosely: 'etat, statut, status, actif, active, enabled',
  },
  blocked: {
    header: 'Bloquée',
    also: 'bloque, carte bloquee, opposition, en opposition, perdue, blocked, disabled',
  },
  tariff: {
    header: 'Tarif',
    also: 'produit, formule, forfait, abonnement, type de carte, type d abonnement, tariff, product, plan, membership',
    loosely: 'type, article, prestation, titre, pass',
  },
  balance: {
    header: 'Solde',
    also: 'solde restant, solde actuel, reste, restant, credit, credit restant, balance, current balance, remaining',
  },
  money: {
    header: 'Montant restant',
    also: 'porte monnaie, solde porte monnaie, solde carte cadeau, valeur restante, avoir, cagnotte, remaining amount, gift card balance, store credit',
  },
  entries: {
    header: 'Entrées restantes',
    also: 'solde entrees, solde d entrees, passages restants, seances restantes, nb entrees restantes, entries left, remaining entries, visits left',
    loosely: 'entrees, entries',
  },
  hours: {
    header: 'Heures restantes',
    also: 'solde heures, solde d heures, temps restant, hours left, remaining hours',
    loosely: 'heures, hours',
  },
  minutes: {
    header: 'Minutes restantes',
    also: 'solde minutes, minutes left, remaining minutes',
    loosely: 'minutes',
  },
  until: {
    header: 'Valable jusqu’au',
    also: 'fin de validite, date de fin, date de fin de validite, date d expiration, expiration, expire le, echeance, valid until, expires on, expiry date, expiration date, end date',
    loosely: 'fin, validite, expires, expiry',
  },
};

export const CURRENCY_MARK = /€|\b(?:eur|euros?|xpf|f ?cfp)\b/i;

/** These say something of a card. In a list of customers alone, such titles mean something else. */
const OF_A_CARD: CustomerField[] = ['status', 'blocked', 'tariff', 'until'];

/** « Entrées » alone may be those that were bought, or those that were used. */
const COUNTED: CustomerField[] = ['entries', 'hours', 'minutes'];

/** « Solde » may count euros, entries or hours. Its title, its values or a tariff must say which, or else the user. */
function revise(
  meanings: Meanings<CustomerField>,
  titles: string[],
  samples: string[][],
  answered: unknown[],
): Meanings<CustomerField> {
  const has = (field: CustomerField): boolean =>
    answered.includes(field) || meanings.some((meaning) => meaning?.field === field);
  return meanings.map((meaning, index) => {
    if (meaning && OF_A_CARD.includes(meaning.field) && !has('card')) return undefined;
    if (meaning?.rank === RANK.loose && COUNTED.includes(meaning.field)) return { ...meaning, unsure: true };
    if (meaning?.field !== 'balance') return meaning;
    const isMoney = { field: 'money', rank: RANK.usual } as const;
    if (CURRENCY_MARK.test(titles[index] ?? '')) return isMoney;
    if (has('tariff') && has('card')) return meaning;
    return samples[index]?.some((sample) => CURRENCY_MARK.test(sample))
      ? isMoney
      : { ...meaning, unsure: true };
  });
}

export const CUSTOMER_FILE: FileKind<CustomerField> = {
  name: 'customers',
  fields: CUSTOMER_FIELDS,
  required: [['lastName', 'card']],
  meaningOf: vocabularyOf(COLUMNS),
  revise,
};
