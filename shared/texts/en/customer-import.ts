import type { customerImport as french } from '../fr/customer-import.ts';

const counted = (count: number, one: string, several = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : several}`;

export const customerImport: typeof french = {
  action: 'Import',
  fields: {
    reference: 'Customer’s number',
    lastName: 'Last name',
    firstName: 'First name',
    email: 'E-mail',
    phone: 'Telephone',
    card: 'Card’s number',
    status: 'Card’s status',
    blocked: 'Card blocked (yes or no)',
    tariff: 'Card’s tariff',
    balance: 'Balance, by its tariff',
    money: 'Balance in money',
    entries: 'Entries left',
    hours: 'Hours left',
    minutes: 'Minutes left',
    until: 'Valid until',
  },
  unnamed: {
    '(entries)': 'Entries with no tariff',
    '(hours)': 'Hours with no tariff',
    '(pass)': 'Passes with no tariff',
  },
  tariffs: 'In your catalogue, each of the file’s tariffs is',
  money: 'Money: gift card, credit note',
  notYet:
    'Nothing has changed yet. Compare these totals with your old system’s: an imported balance cannot be undone.',
  nothing: 'This file brings nothing new.',
  inTest: 'This till is in test: these cards must be imported again in production.',
  added: 'New customers',
  completed: 'Customers completed',
  unchanged: 'Customers already known',
  cards: 'Cards',
  debt: 'What the site will owe, outside its turnover',
  passes: (count) => counted(count, 'running pass', 'running passes'),
  alreadyImported: (count) =>
    `${counted(count, 'balance was', 'balances were')} imported before: nothing is added.`,
  differing: (count) => `The file now gives another value for ${counted(count, 'balance')}.`,
  expired: (count) =>
    `${counted(count, 'expired balance or pass is', 'expired balances or passes are')} left out.`,
  unlimited: (count) =>
    `${counted(count, 'balance loses its', 'balances lose their')} last day: in Guichet, only passes expire.`,
  apply: 'Import',
  done: 'The customers and their cards are imported.',
  faults: {
    'amounts-disagree': '“{}” contradicts the balance in another column; ignore one of the two',
    'card-invalid':
      '“{}” cannot be a card’s number; it needs 6 to 32 digits or letters, and another form than Guichet’s tickets',
    'card-is-barcode': 'this number is the barcode of the product “{}”; change one of the two',
    'card-missing':
      'a balance or a pass goes on a card; write its number, or delete the row if it is a total',
    'card-repeated':
      'this card already has a balance of this tariff in row {}; keep one row, with the right balance',
    'card-two-holders': 'this card is in another name in row {}; keep one holder',
    'cards-off': 'the file holds cards; first turn cards on in Settings, Features',
    'email-invalid': '“{}” is not an e-mail address; correct it, or empty the cell',
    'entries-invalid': '“{}” is not a number of entries; write a whole number from 0 to 1000',
    'no-header':
      'the columns’ headers cannot be found; add a first row such as Last name, First name, E-mail, Card number, Tariff, Balance',
    'no-rows': 'the file holds no customer and no card; write one in each row, under the headers',
    'pass-too-long': '{} is more than ten years away; bring this date forward',
    'pass-undated': 'the pass “{}” has no end; write its last day',
    'reference-two-names':
      'this customer’s number has another name in row {}; correct it, or ignore this column',
    'status-invalid': '“{}” does not say whether the card works; write active or blocked',
    'tariff-missing': 'nothing says whether “{}” counts money, entries or hours; write this card’s tariff',
    'tariff-unit':
      'the tariff “{}” is not counted so; choose another product for this tariff, or empty the cell',
    'tariff-unknown':
      'choose the product that “{}” is; if there is none, add to the catalogue a product that goes on a card',
    'time-invalid': '“{}” is not a sure length of time; write for instance 7h30, up to 1000 hours',
  },
};
