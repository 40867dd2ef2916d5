import { readCard } from '../cards.ts';
import { abandon, findCheckout, openLink, pay } from '../checkout.ts';
import { openForm } from '../form/open-form.ts';
import type { Ledger } from '../ledger.ts';
import type { Checkout, Fields } from '../records.ts';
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

function takeStep(ledger: Ledger, checkout: Checkout, { step, card: typed = '' }: Fields): Response {
  if (step === 'cancel') {
    abandon(ledger, checkout);
    return goTo(checkout);
  }
  const card = readCard(typed);
  if (!card) return cardPage(ledger, checkout, 'Un numéro de carte compte de 13 à 19 chiffres.');
  if (card.enrolled && step !== 'confirm' && step !== 'fail')
    return authenticationPage(ledger, checkout, card);
  pay(ledger, checkout, card, step !== 'fail');
  return goTo(checkout);
}
