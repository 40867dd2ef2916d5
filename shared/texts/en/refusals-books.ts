import type { refusalsBooks as french } from '../fr/refusals-books.ts';

export const refusalsBooks: typeof french = {
  'groups-off': 'Groups and invoices are off. A manager can turn them on in Office, Settings, Features.',
  'regie-off': 'The régie is off. A manager can turn it on in Office, Settings, Features.',
  'siret-invalid': '“{}” is not a SIRET. Check its 14 digits.',
  'vat-number-invalid': '“{}” is not a VAT number. One begins with its country’s two letters.',
  'iban-invalid': '“{}” is not an IBAN. Check each character.',
  'account-invalid': '“{}” is not an account number. One begins with three digits.',
  'postcode-invalid': 'A French postcode has five digits.',
  'organisations-too-many': 'A site has at most {} organisations.',
  'organisation-booked': 'This organisation has bookings to come. Cancel them first.',
  'booking-too-long': 'A booking has at most {} dates.',
  'booking-full': 'There are too few places on these days: {}. Remove those dates, or change the time.',
  'booking-no-room': 'Places have just been taken on one of these dates. Nothing was booked: try again.',
  'booking-site-refilling':
    'The site has just been restored, and is waiting for a terminal. No place can be booked until then.',
  'booking-no-ticket': 'A booking has at least one admission.',
  'booking-mixed': 'These products are for two activities. Make a booking for each.',
  'booking-product-gone': 'The product “{}” is no longer in the catalogue. Replace it.',
  'booking-product-unfit': '“{}” cannot be booked: it is a card, a subscription or a pack.',
  'booking-other-day': 'This group is not expected today.',
  'booking-under-way': 'This group’s sale has already begun, on screen or among the parked sales.',
  'booking-in-basket': 'This basket is a booking’s. To change the group, give the sale up first.',
  'account-too-much': 'No more than what is due, {}, can go on account.',
  'seller-incomplete': 'An invoice bears the site’s address and SIRET. Fill them in under Office, Settings.',
  'buyer-incomplete': 'An invoice bears the customer’s address. Give the street, the postcode and the town.',
  'organisation-incomplete':
    'An invoice bears the customer’s address: street, postcode and town. Complete their file.',
  'invoice-nothing': 'There is nothing to invoice: it has been done, or all was refunded.',
  'invoice-exists': 'This sale is already on {}.',
  'invoice-cancelled': '{} has already been cancelled.',
  'invoice-settled': 'Nothing is left to pay on {}.',
  'settlement-too-large': 'Only {} is left to pay on this invoice. Nothing was recorded.',
  'settlement-not-paid': 'No more than what was paid, {}, can be given back.',
  'settlement-paper': 'A cheque or a voucher goes back whole, with “Undo a payment”.',
  'advance-too-large': 'Advances cannot exceed the booking’s total: {} is left to pay. Nothing was recorded.',
  'payment-undone': 'This payment has already been undone.',
  'payment-elsewhere':
    'This cheque or voucher is still in the drawer of “{}”. Undo the payment at that till, or after its closing.',
  'invoice-awaits-credit': 'A sale on {} has been refunded. Make the credit note before sending a reminder.',
  'paper-site-refilling':
    'The site has just been restored, and is waiting for “{}”, which may hold newer papers. Switch that terminal on.',
  'paper-unconfirmed':
    'The site did not answer, so the paper may have been made. Try again: it will not be made twice.',
  'site-has-papers':
    'This terminal has numbered invoices or remittances, and can no longer join another site. Have the other terminals join its site instead.',
  'sum-remitted': 'One of these sums has just been remitted from another terminal. No slip was made.',
  'remittance-negative': 'A remittance cannot come to less than nothing.',
  'entry-unbalanced':
    'The entry “{}” does not balance, and no file was written. Have that till’s journal checked.',
  'period-too-long': 'Choose a period of at most {} days.',
};
