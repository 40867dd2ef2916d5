import type { refusalsBadges as french } from '../fr/refusals-badges.ts';

export const refusalsBadges: typeof french = {
  'badges-off': 'Cards are not turned on. A manager can do so in the office’s Settings, Features.',
  'not-a-badge': '“{}” is not a card’s number, which has 6 to 32 digits or letters.',
  'badge-unknown': 'This card is not known here. Check its number.',
  'badge-blocked': 'This card is blocked, or has been replaced.',
  'badge-in-use': 'This card has been used before. Take a new one.',
  'badges-too-many': 'One balance cannot go through more than {} cards.',
  'badge-maybe-random':
    'Show it a second time. If this message comes back, it gives a new number at each read, as a phone or a bank card does, and cannot be used.',
  'reader-not-learnt':
    'This number matches none of the site’s cards, in any format. Show one that another till has already sold or topped up.',
  'needs-badge': '“{}” goes on a card: touch that product, then show the card.',
  'credit-invalid':
    'A product that tops a card up is neither a ticket nor a subscription, and a gift card has a price.',
  'gift-discount': 'A gift card is sold at its value, with no discount.',
  'gift-for-gift': 'A gift card or a credit note cannot buy another gift card.',
  'request-has-code': 'A printed code is handed over at the counter, so this sale cannot be paid from afar.',
  'top-up-cut-off':
    'This till is cut off from the site, which alone knows what is left on the card. Refund this top-up once the network is back.',
  'import-site-refilling':
    'The site has just been restored, and must hear from “{}” to know which balances are already imported. Switch that terminal on, then try again.',
  'ticket-unknown':
    'None of the site’s sales holds this ticket. It comes from elsewhere, or from a till that is cut off.',
};
