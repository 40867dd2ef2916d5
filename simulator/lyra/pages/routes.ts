import { readCard, readExpiry } from '../cards.ts';
import { abandon, findCheckout, openLink } from '../checkout.ts';
import { openForm } from '../form/open-form.ts';
import type { Ledger } from '../ledger.ts';
import { pay } from '../payment.ts';
import type { Checkout, Fields, Token } from '../records.ts';
import { type Presentation, subscribeWithToken } from '../registration.ts';
import { tokenToConfirm } from '../uses.ts';
import { authenticationPage, cardPage } from './card-pages.ts';
import { resultPage } from './result-pages.ts';

export const FORM_PATH = '/vads-payment/';

const CHECKOUT_PATH = `${FORM_PATH}checkout/`;

export type PageRoute = (ledger: Ledger, posted: Fields) => Response;

export function findPage(method: string, path: string): PageRoute | undefined {
  if (method === 'POST' && path === FORM_PATH) return (ledger, posted) => goTo(openForm(ledger, posted));
  if (method === 'GET' && path.startsWith('/t/')) return (ledger) => goTo(openLink(ledger, path));
  if (!path.startsWith(CHECKOUT_PATH)) return undefined;
  return (ledger, posted) => {
    const checkout = findCheckout(ledger, path.slice(CHECKOUT_PATH.length));
    if (checkout.state !== 'open') return resultPage(ledger, checkout, checkout.state);
    return method === 'POST' ? takeStep(ledger, checkout, posted) : cardPage(ledger, checkout);
  };
}

/** Every change ends in a redirection, so that reloading the page repeats nothing. */
function goTo({ id }: Checkout): Response {
  return new Response(null, { status: 303, headers: { Location: CHECKOUT_PATH + id } });
}

function takeStep(ledger: Ledger, checkout: Checkout, posted: Fields): Response {
  const { step } = posted;
  if (step === 'cancel') {
    abandon(ledger, checkout);
    return goTo(checkout);
  }
  const token = tokenToConfirm(ledger, checkout);
  if (token && checkout.action === 'SUBSCRIBE') {
    subscribeWithToken(ledger, checkout, token);
    return goTo(checkout);
  }
  const presentation = presentationOf(posted, token, ledger.now);
  if (typeof presentation === 'string') return cardPage(ledger, checkout, presentation);
  if (presentation.card.enrolled && step !== 'confirm' && step !== 'fail')
    return authenticationPage(ledger, checkout, presentation);
  pay(ledger, checkout, presentation);
  return goTo(checkout);
}

/** A text is the complaint to show the buyer. */
function presentationOf(posted: Fields, token: Token | undefined, now: number): Presentation | string {
  const choices = { authenticates: posted.step !== 'fail', agreesToSave: posted.save === 'yes' };
  if (token) {
    if (posted.step === 'pay' && !/^\d{3,4}$/.test(posted.cvv ?? ''))
      return 'Un cryptogramme compte 3 ou 4 chiffres.';
    return { ...choices, card: token.card, source: 'TOKEN' };
  }
  const expiry = readExpiry(posted.expiry, now);
  if (!expiry) return 'Une date d’expiration s’écrit MM/AA, par exemple 09/28.';
  const card = readCard(posted.card ?? '', expiry);
  return card ? { ...choices, card, source: 'NEW' } : 'Un numéro de carte compte de 13 à 19 chiffres.';
}
