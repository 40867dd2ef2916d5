import type { tariffs as french } from '../fr/tariffs.ts';

export const tariffs: typeof french = {
  category: 'Ihr Tarif',
  usual: 'Normaltarif',
  accompanied: 'Nur mit einem weiteren Ticket',
  needsCompany: 'Dieses Ticket gibt es nur mit einem weiteren. Fügen Sie das Ticket der Begleitperson hinzu.',
  code: 'Aktionscode',
  apply: 'Code einlösen',
  removeCode: 'Code entfernen',
  codeUnknown: 'Dieser Code ist nicht gültig.',
  codeUseless: 'Dieser Code gilt nicht für diese Tickets.',
  codeUsedUp: 'Dieser Code ist aufgebraucht.',
  codeUnchecked:
    'Dieser Code kann gerade nicht geprüft werden. Fahren Sie ohne ihn fort oder fragen Sie am Empfang.',
  offered: (count) => `davon ${count} gratis`,
};
