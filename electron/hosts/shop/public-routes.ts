import type { RequestKind } from '../../../shared/web-shop.ts';
import { REQUEST_KINDS } from '../../../shared/web-shop.ts';
import { cardTyped } from '../../screens/shop/choice.ts';
import { spend } from '../../screens/shop/limits.ts';
import { placeOrder } from '../../screens/shop/placing.ts';
import { endBuyersSubscription, subscriptionsOfBuyer, takeRequest } from '../../screens/shop/requests.ts';
import { subscribe } from '../../screens/shop/subscribing.ts';
import type { BuyerRequest, WebOrder } from '../../selling/orders/orders.ts';
import { findRequest } from '../../selling/orders/orders.ts';
import { placesOfDay } from './pages/calendar.ts';
import { cardsPage, subscriptionsPage, ticketsPage } from './pages/choosing.ts';
import {
  buyerIn,
  choiceIn,
  EMAIL_MAX_LENGTH,
  formIdIn,
  NAME_MAX_LENGTH,
  paramsOf,
  provenanceIn,
  typed,
  wholeNumber,
} from './pages/fields.ts';
import { notFound } from './pages/layout.ts';
import {
  ABOUT_MAX_LENGTH,
  acknowledgementPage,
  legalPage,
  requestPage,
  subscriberPage,
} from './pages/legal.ts';
import { subscribePage, summaryPage } from './pages/summary.ts';
import type { Route, Routes, Viewer } from './pages/viewer.ts';
import { orElse, redirect } from './pages/viewer.ts';

// What anyone can ask for.

const toOrder = (viewer: Viewer, { token }: WebOrder, path = ''): Response =>
  redirect(viewer, `/order/${token}${path}`);

function shelfAgain(viewer: Viewer): Promise<Response> {
  return viewer.query.has('day') ? ticketsPage(viewer) : cardsPage(viewer);
}

/** A code that is refused leaves the summary as it was without it. */
const summary = orElse(
  orElse(
    (viewer) => summaryPage(viewer, choiceIn(viewer.query)),
    (viewer) => summaryPage(viewer, { ...choiceIn(viewer.query), promotion: null }),
  ),
  shelfAgain,
);

/** The places may have gone while the buyer typed, and only the calendar can offer others. */
function afterRefusal(viewer: Viewer): Response | Promise<Response> {
  const code = viewer.problem?.code ?? '';
  if (code === 'slot-full') return shelfAgain(viewer);
  if (code.startsWith('promotion-')) viewer.query.delete('code');
  return summary(viewer);
}

async function order(viewer: Viewer): Promise<Response> {
  const { shop, query, fields } = viewer;
  const total = wholeNumber(fields.get('total')) ?? -1;
  const placing = {
    choice: choiceIn(query),
    buyer: buyerIn(viewer),
    total,
    provenance: provenanceIn(viewer),
  };
  return toOrder(viewer, await placeOrder(shop, placing));
}

async function chooseCards(viewer: Viewer): Promise<Response> {
  const { shop, fields, sender } = viewer;
  const number = typed(fields, 'number', 64);
  const card = number === '' ? null : await cardTyped(shop, number, sender);
  return redirect(viewer, '/summary', paramsOf({ ...choiceIn(fields), card }));
}

function sign(viewer: Viewer): Response {
  const { shop, query, fields } = viewer;
  return toOrder(
    viewer,
    subscribe(shop, query.get('sku') ?? '', fields.get('seal') ?? '', buyerIn(viewer)),
    '/card/0',
  );
}

export function ofKind<Who extends Viewer>(
  route: (who: Who, kind: RequestKind) => Response | Promise<Response>,
): (who: Who) => Response | Promise<Response> {
  return (who) => {
    const kind = REQUEST_KINDS.find((each) => each === who.named.kind);
    return kind ? route(who, kind) : notFound(who);
  };
}

function request(viewer: Viewer, kind: RequestKind): Promise<Response> {
  const { shop, fields, language, sender } = viewer;
  const asking = {
    ...{ kind, language, form: formIdIn(viewer) },
    name: typed(fields, 'name', 2 * NAME_MAX_LENGTH),
    email: typed(fields, 'email', EMAIL_MAX_LENGTH),
    about: typed(fields, 'about', ABOUT_MAX_LENGTH),
  };
  return acknowledgementPage(viewer, takeRequest(shop, asking, sender));
}

function asSubscriber(route: (viewer: Viewer, request: BuyerRequest) => Promise<Response>): Route {
  return orElse(
    (viewer) => {
      const { shop, named, sender } = viewer;
      const found = findRequest(shop.core.store, 'token', named.token ?? '');
      if (found?.kind !== 'termination') return notFound(viewer);
      spend(shop.core, 'errands', { sender });
      return route(viewer, found);
    },
    (viewer) => subscriberPage(viewer, []),
  );
}

const signing = orElse(subscribePage, subscriptionsPage);

export const PUBLIC_ROUTES: Routes = {
  'GET /': ticketsPage,
  'GET /places': placesOfDay,
  'GET /cards': cardsPage,
  'POST /cards': orElse(chooseCards, cardsPage),
  'GET /summary': summary,
  'POST /summary': orElse(order, afterRefusal),
  'GET /subscriptions': subscriptionsPage,
  'GET /subscribe': signing,
  'POST /subscribe': orElse(sign, signing),
  'GET /legal/:page': legalPage,
  'GET /request/:kind': ofKind(requestPage),
  'POST /request/:kind': orElse(ofKind(request), ofKind(requestPage)),
  'GET /subscriber/:token': asSubscriber(async (viewer, found) =>
    subscriberPage(viewer, await subscriptionsOfBuyer(viewer.shop, found)),
  ),
  'POST /subscriber/:token': asSubscriber(async (viewer, found) => {
    const id = typed(viewer.fields, 'id', 64);
    await endBuyersSubscription(viewer.shop, found, id);
    return redirect(viewer, viewer.path, new URLSearchParams([...viewer.query, ['ended', id]]));
  }),
};
