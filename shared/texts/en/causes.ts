import type { causes as french } from '../fr/causes.ts';
import { causesAncv } from './causes-ancv.ts';
import { causesCards } from './causes-cards.ts';

export const causes: typeof french = {
  ...causesAncv,
  ...causesCards,
  BADGE_UNKNOWN:
    'The site does not know this card. Check its number, or wait until the till that sold it is connected.',
  BADGE_BLOCKED: 'This card is blocked, or has been replaced.',
  BALANCE_EMPTY: 'There is no money left on this card.',
  BALANCE_LIMIT: 'This card has reached today’s limit at the kiosk.',
  HUB_UNREACHABLE: 'This till is cut off from the site, which alone knows the card’s balance.',
  SITE_REFILLING:
    'The site has just been restored: cards will pay again once every till and kiosk has been switched on.',
  NOT_STARTED: 'The request could not be sent in time.',
  NOT_SET_UP: 'This means of payment is no longer set up on this till.',
  KEY_MISSING: 'This service’s key is missing from this till. A manager must enter it in Office, Settings.',
  PROXY:
    'The network’s proxy does not answer, or does not let the call through. Whoever runs the network must check its address and its password, and allow this payment service.',
  CERTIFICATE:
    'The secure connection’s certificate is not trusted. Check the computer’s date. If a proxy inspects connections, whoever runs the network must install its certificate.',
  UNCONFIRMED: 'The payment service has not yet confirmed that the money is reserved.',
  TICKET_OVER: 'The payment came after a ticket’s last day, so it is not kept.',
  HOLD_LAPSED: 'The rest was not paid in time, so the places are free again and this payment is not kept.',
  SLOT_FULL: 'The places were no longer held, and the slot is full, so this payment is not kept.',
  SLOT_CANCELLED: 'The slot was cancelled, so this payment is not kept.',
  CODES_SHOWN: 'Their codes were shown or partly printed, so the visitor may already have them.',
  RESTORED: 'A backup was restored: this sum may have been returned since, in cash or otherwise.',
  DEPOSIT_CAPTURED: 'This deposit has already been captured at ANCV. Return it only if that was a mistake.',
  STALLED_SUBSCRIPTIONS:
    'Cancelled subscriptions do not reach Lyra, which goes on debiting, and instalments are not read.',
  STALLED_CARDS: 'Signings or saved cards are waiting to be checked, or removed, at Lyra.',
  STALLED_PAYMENTS: 'Card payments are waiting to be checked at Lyra.',
  DENIED_BY_MANAGER: 'A manager found that this payment did not take place.',
  UNLISTED: 'The payment service gave an unexpected answer.',
};
