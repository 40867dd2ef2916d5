import type { refusals as french } from '../fr/refusals.ts';
import { refusalsAcceptance } from './refusals-acceptance.ts';
import { refusalsAlerts } from './refusals-alerts.ts';
import { refusalsBadges } from './refusals-badges.ts';
import { refusalsBooks } from './refusals-books.ts';
import { refusalsCustomers } from './refusals-customers.ts';
import { refusalsGates } from './refusals-gates.ts';
import { refusalsOffice } from './refusals-office.ts';
import { refusalsPrices } from './refusals-prices.ts';
import { refusalsShop } from './refusals-shop.ts';
import { refusalsSite } from './refusals-site.ts';
import { refusalsSlots } from './refusals-slots.ts';
import { refusalsStock } from './refusals-stock.ts';
import { refusalsSuccession } from './refusals-succession.ts';
import { refusalsTenders } from './refusals-tenders.ts';

export const refusals: typeof french = {
  ...refusalsOffice,
  ...refusalsGates,
  ...refusalsAlerts,
  ...refusalsBadges,
  ...refusalsBooks,
  ...refusalsAcceptance,
  ...refusalsCustomers,
  ...refusalsShop,
  ...refusalsSite,
  ...refusalsSlots,
  ...refusalsStock,
  ...refusalsPrices,
  ...refusalsSuccession,
  ...refusalsTenders,
  'already-paid': 'The customer had just approved: this payment was taken.',
  'amount-ambiguous': 'The amount “{}” is ambiguous. Write, for example, 1250 or 1.25.',
  'amount-invalid': '“{}” is not a valid amount. Write, for example, 12.50.',
  'amount-too-large': 'An amount cannot exceed {}.',
  'bad-input': 'The request is not valid: {}',
  'barcode-unknown': 'The barcode “{}” matches no product in the catalogue.',
  'basket-empty': 'The basket is empty: add a product first.',
  'basket-full': 'A basket cannot exceed {} lines.',
  'basket-locked': 'Payment has begun. Cancel the payments to change the basket.',
  'beneficiary-check-digit': 'This Chèque-Vacances Connect number has a mistake in it: check each digit.',
  'beneficiary-email': '“{}” is neither an 11-digit number nor an e-mail address.',
  'beneficiary-length': 'A Chèque-Vacances Connect number has 11 digits; this one has {}.',
  'cash-limit': 'A French tax resident may not pay more than {} in cash.',
  'clock-wrong':
    'This computer’s date ({}) seems wrong. Nothing can be sold until it is corrected, or a manager confirms it at the till.',
  'restored-unanswered':
    'The payment service has not yet said what was paid. Check its key and the network, then try again.',
  'restored-sale':
    'Sale {} was under way when the restored backup was made. A manager must first decide it in “To check”.',
  'discount-too-large': 'The discount exceeds the price ({}).',
  forbidden: 'This needs a manager’s PIN.',
  'handed-too-large': '{} received is far more than is due. Is a decimal point missing?',
  internal: 'An unexpected error stopped this action. Nothing was changed.',
  'email-invalid': '“{}” is not an e-mail address.',
  'method-not-set-up': 'This means of payment ({}) is not set up on this till.',
  'no-instalments': 'Instalments are not offered for this amount.',
  'not-a-beneficiary-code':
    '“{}” is not a Chèque-Vacances Connect code. Ask the customer for the one in their app.',
  'not-found': 'This item no longer exists.',
  'nothing-eligible': 'What is left to pay cannot be paid with Chèque-Vacances.',
  offline: 'The screen lost contact with the till. Check the basket once it is back.',
  'payment-in-progress': 'A payment is under way. Wait for its outcome or cancel it.',
  'percent-invalid': '“{}” is not a percentage between 0 and 100.',
  'pin-locked': 'Too many tries. Try again in {} min.',
  'pin-wrong': 'This is not the right PIN.',
  'printer-not-set-up': 'No printer is set up.',
  'quantity-invalid': 'The quantity must be a whole number, at most {}.',
  'refund-empty': 'Choose at least one item to refund.',
  'refund-needs-way': 'A part cannot go back the way it was paid: choose another way.',
  'refund-too-large': 'This is more than is left to refund on this sale.',
  'scan-several-lines': 'This code has several lines, and only the first is read. Check the basket.',
  'scan-incomplete': 'The barcode was not read whole. Scan it again.',
  stale: 'The sale changed in the meantime. Check the screen before going on.',
  storage: 'The till could not save: the disk is full or failing. Take no money, and tell a manager.',
  'terminal-busy': 'The terminal is still asking for the previous payment. Press its red button first.',
  'terminal-repaying':
    'The terminal is waiting for a card to refund. Finish that refund, or take another means of payment.',
  'refund-terminal-busy': 'The terminal has not finished its present operation. Finish it, then refund.',
  'lyra-down': 'Lyra is not answering, so its payment page cannot open. Wait, or choose another way.',
  'capture-nothing': 'Type an amount. To take nothing, go back and touch “Release”.',
  'sale-refunded': 'This sale was refunded: there is nothing to hand over.',
  'terminal-in-doubt':
    'A payment for this sale on the terminal has no result. A manager must first decide it in “To check”.',
  'out-of-service': 'The kiosk cannot do this just now.',
  'ticket-over': 'This ticket’s validity ended on {}.',
  'too-many-tickets': 'A sale cannot exceed {} tickets.',
  'vat-rate-unknown': 'This VAT rate is not one of the shop’s ({}).',
};
