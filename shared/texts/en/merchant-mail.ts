import type { merchantMail as french } from '../fr/merchant-mail.ts';

export const merchantMail: typeof french = {
  facts: {
    method: 'Means of payment',
    instalments: 'Instalments',
    buyer: 'Buyer',
    cause: 'Cause',
    deadline: 'Deadline',
    sales: 'Sales',
    count: 'Number',
    level: 'In stock',
    difference: 'Drawer difference',
    cashDifference: 'Cash difference',
    voucherDifference: 'Voucher difference',
    reason: 'Reason for the difference',
    paid: 'Paid tickets',
    free: 'Free tickets',
    entered: 'Entered',
    lastYear: 'Tickets last year',
    peak: 'Peak',
    host: 'Server',
  },
  outages: {
    full: 'A zone is full',
    closed: 'Outside opening hours',
    starting: 'Starting',
    'no-payment': 'No means of payment answers',
    'paper-out': 'Out of paper',
    'cover-open': 'The printer’s cover is open',
    offline: 'The printer does not answer',
    'nothing-to-sell': 'No ticket is on sale',
    'disk-full': 'The disk is full',
    paused: 'The printer is paused',
    jammed: 'The printer is jammed or faulty',
    clock: 'The kiosk’s date seems wrong',
  },
  trial: { subject: 'Trial message', body: 'Guichet can send e-mail with these settings.' },
  letters: {
    'payment.accepted': 'A payment of {montant} was accepted.',
    'payment.refused': 'A payment of {montant} was refused. It was not taken.',
    'payment.abandoned': 'A payment of {montant} was given up before its end. It was not taken.',
    'payment.pending': 'A payment of {montant} is waiting for the bank’s answer. Guichet is following it.',
    'payment.refunded': 'A customer was refunded {montant}.',
    'payment.cancelled': 'A payment of {montant} was cancelled: this money will not reach you.',
    'payment.authorised': 'The bank authorised a deferred payment of {montant}.',
    'payment.authorisation-refused':
      'A deferred payment of {montant} was refused. Ask the customer to pay it another way.',
    'payment.validated': 'A payment of {montant}, only reserved until now, is validated: it will reach you.',
    'payment.remitted': 'Lyra has sent a card payment of {montant} to the bank.',
    'payment.modified': 'A payment’s amount was lowered to {montant}.',
    'payment.duplicated':
      'An order that was already paid got a second payment, of {montant}. Guichet gives it back.',
    'payment.late': 'A payment of {montant} came after its sale had given it up. Guichet gives it back.',
    'token.created': 'A customer saved a card.',
    'token.updated': 'A customer’s saved card was updated.',
    'token.expiring': 'A customer’s saved card expires soon. Offer to replace it.',
    'subscription.created': 'A customer subscribed.',
    'subscription.instalment': 'A subscription’s instalment of {montant} is paid.',
    'subscription.refused': 'A subscription’s instalment of {montant} was refused. Contact the customer.',
    'subscription.ended': 'A subscription has ended.',
    'payment.unknown':
      'Guichet does not know whether a payment of {montant} was taken. Do not ask the customer for it again: open the till’s list of things to check.',
    'capture.due':
      'A sum of {montant} is reserved, but not yet captured. After the deadline it will be lost: open the till’s follow-ups.',
    'printer.paper-low': 'The paper roll of {caisse} is nearly or wholly used up. Change it.',
    'kiosk.out-of-service':
      'The kiosk {caisse} has stopped selling. It resumes by itself once the cause is gone.',
    'terminal.silent':
      'The terminal {référence} was running, and has not answered the site for several minutes. Check its power and its network cable.',
    'cash.ceiling':
      'The safe holds {montant} in cash, and has reached the régie’s ceiling. A remittance is due.',
    'attendance.summary': 'Here is the attendance on {date}, for net takings of {montant} so far.',
    'stock.low': 'The stock of “{produit}” has reached its threshold. Remember to order more.',
    'key.refused':
      'Lyra refuses the REST password of {caisse}, which can no longer check or refund a card payment. If it was regenerated in Lyra’s Back Office, enter the new one in “Settings”. Otherwise, check the shop’s identifier.',
    'discrepancy.found':
      'Reconciliation found a difference between your sales and the provider’s statements. The back office has the details.',
    'day.closed': 'The day of {date} is closed, with net takings of {montant}.',
    undelivered:
      'After five tries, Guichet could not tell the server below. Other calls may have failed since.\n\nOnce it works, send them again from “Notifications”, under “History”.',
  },
};
