import type { siteReview as french } from '../fr/site-review.ts';

const ticket = (tariff: string): string => (tariff ? `A “${tariff}” ticket` : 'A ticket');

const EDITED: Record<string, string> = {
  product: 'the product',
  picture: 'a picture',
  organisation: 'the organisation',
  'group-booking': 'the booking',
  tender: 'the tender',
  activity: 'an activity',
  'customer-category': 'the customer category',
  'price-rule': 'a price rule',
  'price-list': 'a price list',
  promotion: 'the promotion code',
  staff: 'the staff member',
  customer: 'a customer’s file',
  pass: 'a pass',
  purse: 'a card',
  rule: 'a notification rule',
  template: 'an e-mail template',
};

function edited(detail: string): string {
  const [kind = '', ...label] = detail.split(' ');
  const what = Object.hasOwn(EDITED, kind) ? EDITED[kind] : 'the site’s data';
  return label.length > 0 ? `${what} “${label.join(' ')}”` : `${what}`;
}

export const siteReview: typeof french = {
  everywhere: 'Once filed away, this line leaves every till.',
  kinds: {
    silent: {
      title: 'Silent terminal',
      what: (terminal) => `“${terminal}” was running, and no longer answers.`,
      advice: 'Check its power and its network cable. This line leaves by itself once it is back.',
    },
    'double-entry': {
      title: 'Ticket used once too often',
      what: (terminal, tariff) =>
        `${ticket(tariff)} gave one entry more than it should, at “${terminal}”: a terminal that was cut off did not know that it had been used.`,
      advice:
        'The entry is counted, and no money has moved. If this happens again, have the network checked.',
    },
    'refunded-entry': {
      title: 'Entry on a refunded ticket',
      what: (terminal, tariff) =>
        `${ticket(tariff)} was admitted at “${terminal}” after its refund, which a cut network kept from it.`,
      advice: 'The visitor came in without paying. If you know them, sell them their entry.',
    },
    'moved-entry': {
      title: 'Entry on a moved ticket',
      what: (terminal, tariff) =>
        `${ticket(tariff)} was admitted at “${terminal}” after it was moved, which a cut network kept from it.`,
      advice: 'The ticket that replaces it is still valid, and no money has moved.',
    },
    'forced-sale': {
      title: 'Slot exceeded by a forced sale',
      what: (terminal, slot) =>
        `With a sale at “${terminal}”, this slot has more tickets than places. ${slot}.`,
      advice: 'Tell whoever leads it, or move some tickets from Office, Slots.',
    },
    oversold: {
      title: 'Slot exceeded',
      what: (terminal, slot) =>
        `“${terminal}” sold places in a slot that it did not know to be cancelled, reduced or full. ${slot}.`,
      advice: 'Move or refund some tickets from Office, Slots.',
    },
    'refunded-twice': {
      title: 'Sale refunded twice',
      what: (terminal, reference) =>
        `Sale ${reference} was refunded at “${terminal}”, although it already had been.`,
      advice: 'Find it in “Sales”, then ask the customer to return the excess.',
    },
    'double-tender': {
      title: 'Voucher used twice',
      what: (terminal, piece) =>
        `“${piece}” was used a second time, for this sale at “${terminal}”. A terminal was cut off, and could not know.`,
      advice:
        'Its issuer will pay it only once. Find the sale in “Sales”, and ask the customer for another payment.',
    },
    overdraft: {
      title: 'Card used past its balance',
      what: (terminal, card) =>
        `The card ****${card} was used at “${terminal}” for more than it had left: a visit lasted too long, or the terminal was cut off.`,
      advice: 'What is missing will be taken from its next top-up. The office’s “Cards” gives the amount.',
    },
    'edit-refused': {
      title: 'Change not kept',
      what: (terminal, detail) =>
        `The site did not keep a change to ${edited(detail)}, made at “${terminal}”.`,
      advice: 'It kept its own version. Look at it, and make the change again if it is still needed.',
    },
    'bad-fact': {
      title: 'Unreadable message',
      what: (terminal) =>
        `The site could not read one operation of “${terminal}”. Later ones have arrived, but its figures may lack this one.`,
      advice: 'Bring all terminals to the same version, and tell whoever supports you.',
    },
    'broken-journal': {
      title: 'Altered journal',
      what: (terminal, row) =>
        `Row ${row} of the journal of “${terminal}” is not as it was written: the site’s figures leave it out.`,
      advice: 'On that terminal, check the journal in “Data”, then tell whoever supports you.',
    },
    'put-back': {
      title: 'Older copy of a terminal',
      what: (terminal) =>
        `“${terminal}” no longer knows of operations that it had sent: an older copy of its folder was put back, or it has a twin.`,
      advice: 'The site refuses it. On the right terminal, confirm it in the office’s “Site” page.',
    },
    'rolled-back': {
      title: 'Terminal gone back in time',
      what: (terminal, row) =>
        `“${terminal}” started again from a backup, and has forgotten its journal from row ${row}.`,
      advice:
        'The site keeps those operations, and counts them. That terminal’s drawer may show a difference.',
    },
    'number-reused': {
      title: 'A number was given twice',
      what: (_terminal, number) =>
        `Two papers have the number ${number}: the site was put back to an earlier date without a restore.`,
      advice:
        'Find them in Invoices or in Régie. Cancel the newer if it is an invoice, and tell the accountant.',
    },
    withdrawal: {
      title: 'A withdrawal to deal with',
      what: (_terminal, who) => `A buyer has withdrawn online: ${who}.`,
      advice:
        'In Sales, search for their e-mail address: the order must be among theirs. A subscriber is in Customers. Within 14 days, refund whatever has no set date and has not been used.',
    },
    termination: {
      title: 'A termination to deal with',
      what: (_terminal, who) => `A subscriber has given notice online: ${who}.`,
      advice:
        'Find them in Customers, and cancel the subscription before its next debit. This line goes by itself if they follow the link in their e-mail.',
    },
    'copied-folder': {
      title: 'Terminal copied or moved',
      what: (terminal) => `“${terminal}” has called from another computer, or another folder.`,
      advice:
        'If that is intended, confirm it on the new computer, in the office’s “Site” page. Otherwise, switch that copy off.',
    },
    unknown: {
      title: 'Site anomaly',
      what: (terminal) => `The site reports an anomaly at “${terminal}”, which this version cannot describe.`,
      advice: 'Update this terminal, or read it on another.',
    },
  },
};
