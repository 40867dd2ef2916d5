import { Refusal } from '../../../shared/refusal.ts';
import { mailOrder } from '../../office/alerts/web-buyers.ts';
import { pdfOf } from '../../office/papers/sheets.ts';
import { cancelTickets, moveOrderTickets, planCancellation } from '../../screens/shop/changes.ts';
import { giveUp } from '../../screens/shop/lifecycle.ts';
import { spend } from '../../screens/shop/limits.ts';
import type { OrderView } from '../../screens/shop/order-view.ts';
import { editionOf, ticketSheet, viewOrder } from '../../screens/shop/order-view.ts';
import { startPayment, stopPayment } from '../../screens/shop/paying.ts';
import { takeOrderRequest } from '../../screens/shop/requests.ts';
import { ONLINE_METHODS } from '../../screens/shop/shop.ts';
import { findOrder } from '../../selling/orders/orders.ts';
import { cancelPage, movePage, orderRequestPage, refundPage } from './pages/changes.ts';
import { dayIn, EMAIL_MAX_LENGTH, positionsIn, typed, wholeNumber } from './pages/fields.ts';
import { notFound } from './pages/layout.ts';
import { abandonPage, orderPage } from './pages/order.ts';
import type { Holder } from './pages/paying.ts';
import { balancePage, connectPage, formatPage, leavingPage, paperPage } from './pages/paying.ts';
import type { Params, Route, Routes, Viewer } from './pages/viewer.ts';
import { orElse, redirect } from './pages/viewer.ts';
import { ofKind } from './public-routes.ts';

// What an order's link opens. Its token is the only way to an order, and opens no other.

type Answer = Response | Promise<Response>;
type OrderRoute = (holder: Holder) => Answer;

const toOrder = (holder: Holder, path = '', params?: Params): Response =>
  redirect(holder, `/order/${holder.order.token}${path}`, params);

function holderOf(viewer: Viewer): Holder | null {
  const { shop, named, language, href } = viewer;
  const found = findOrder(shop.core.store, 'token', named.token ?? '');
  const order = found && { ...found, language };
  return (
    order && {
      ...viewer,
      order,
      view: viewOrder(shop, order),
      own: (path = '', params) => href(`/order/${order.token}${path}`, params),
    }
  );
}

/**
 * A page that no longer applies, as after Back or in a second tab, leads to the order as it now stands. So does a form
 * that is sent twice. Any other refusal is shown by `again`.
 */
function when(
  applies: (view: OrderView) => boolean,
  route: OrderRoute,
  again: OrderRoute = orderPage,
): Route {
  const given =
    (next: OrderRoute): Route =>
    (viewer) => {
      const holder = holderOf(viewer);
      if (!holder) return notFound(viewer);
      return applies(holder.view) && viewer.problem?.code !== 'stale' ? next(holder) : toOrder(holder);
    };
  return orElse(given(route), given(again));
}

const always = (): boolean => true;
const isToPay = ({ stage }: OrderView): boolean => stage === 'to-pay';
const isPaying = ({ stage }: OrderView): boolean => stage === 'paying';
const isDone = ({ stage }: OrderView): boolean => stage === 'done';
const mayMove = ({ tickets }: OrderView): boolean => tickets.some((ticket) => ticket.mayMove);
const mayCancel = ({ tickets }: OrderView): boolean => tickets.some((ticket) => ticket.mayCancel);

async function news(holder: Holder): Promise<Response> {
  const { shop, order, view, query } = holder;
  if (editionOf(view) !== query.get('seen')) return Response.json({ changed: true });
  await shop.news.of(order.saleId);
  // The page asks again at once, and is then compared with the order.
  return Response.json({ changed: false });
}

async function pay(holder: Holder): Promise<Response> {
  const { shop, order, fields, sender, view } = holder;
  const method = ONLINE_METHODS.find((each) => each === fields.get('method'));
  if (!method) throw new Refusal('bad-input', 'method');
  const remaining = wholeNumber(fields.get('remaining')) ?? -1;
  await startPayment(shop, order, {
    method,
    remaining,
    sender,
    typed: typed(fields, 'typed', EMAIL_MAX_LENGTH),
  });
  return toOrder(holder, method === 'card-form' ? `/card/${view.sale.attempts.length}` : '');
}

function payAgain(holder: Holder): Answer {
  const method = holder.fields.get('method') ?? '';
  return method === 'balance'
    ? balancePage(holder)
    : method.startsWith('ancv')
      ? connectPage(holder)
      : orderPage(holder);
}

const attemptNamed = ({ view, named }: Holder): string =>
  view.sale.attempts[wholeNumber(named.number) ?? -1]?.id ?? '';

function leave(holder: Holder): Answer {
  const { paymentPage, order, named, shop } = holder;
  const form = paymentPage?.open(
    attemptNamed(holder),
    `${shop.url}/order/${order.token}/card/${wholeNumber(named.number)}`,
  );
  return form ? leavingPage(holder, form) : toOrder(holder);
}

/** What Lyra's page posts here is never believed. The return only prompts a read. */
function comeBack(holder: Holder): Answer {
  const { paymentPage, named, shop, order } = holder;
  const id = attemptNamed(holder);
  if (id) paymentPage?.returned(id, named.end === 'success');
  const language = findOrder(shop.core.store, 'token', order.token)?.language;
  return new Response(null, { status: 303, headers: { Location: `${order.link}?lang=${language}` } });
}

function qrPicture(holder: Holder): Answer {
  const png = holder.view.sale.awaited?.notes.qrPngBase64;
  return png
    ? new Response(Buffer.from(png, 'base64'), { headers: { 'Content-Type': 'image/png' } })
    : notFound(holder);
}

async function pdf({ shop, order, view, sender }: Holder): Promise<Response> {
  spend(shop.core, 'errands', { sender, order: order.saleId });
  const file = await pdfOf({ document: ticketSheet(shop, order, view) });
  const headers = {
    'Content-Type': 'application/pdf',
    'Content-Disposition': `attachment; filename="${view.sale.reference}.pdf"`,
  };
  return new Response(new Uint8Array(file), { headers });
}

function mailAgain(holder: Holder): Answer {
  const {
    shop: { core },
    order,
    view,
    sender,
  } = holder;
  core.store.write(() => {
    spend(core, 'mails', { sender, email: order.email });
    mailOrder(core, order, view.sale);
  });
  return toOrder(holder, '', { told: 'mailed' });
}

/** The first form asks what the refund would be, and the second one agrees to it. */
async function cancel(holder: Holder): Promise<Response> {
  const { shop, order, fields, sender } = holder;
  const [positions, total] = [positionsIn(fields), wholeNumber(fields.get('total'))];
  spend(shop.core, 'errands', { sender, order: order.saleId });
  if (total === null)
    return refundPage(holder, positions, (await planCancellation(shop, order, positions)).plan);
  await cancelTickets(shop, order, positions, total);
  return toOrder(holder);
}

async function move(holder: Holder): Promise<Response> {
  const { shop, order, fields, query, sender } = holder;
  const [day, minutes] = [dayIn(query), wholeNumber(fields.get('at'))];
  if (day === null || minutes === null) throw new Refusal('visit-needs-time');
  spend(shop.core, 'errands', { sender, order: order.saleId });
  await moveOrderTickets(shop, order, positionsIn(fields), { day, minutes });
  return toOrder(holder, '', { told: 'moved' });
}

const thenOrder =
  (work: (holder: Holder) => void): OrderRoute =>
  (holder) => {
    work(holder);
    return toOrder(holder);
  };

const AT = '/order/:token';

export const ORDER_ROUTES: Routes = {
  [`GET ${AT}`]: when(always, orderPage),
  [`GET ${AT}/news`]: when(always, news),
  [`GET ${AT}/format`]: when(isToPay, formatPage),
  [`GET ${AT}/paper`]: when(isToPay, paperPage),
  [`GET ${AT}/connect`]: when(isToPay, connectPage),
  [`GET ${AT}/balance`]: when(isToPay, balancePage),
  [`POST ${AT}/pay`]: when(isToPay, pay, payAgain),
  [`GET ${AT}/qr.png`]: when(isPaying, qrPicture),
  [`GET ${AT}/card/:number`]: when(isPaying, leave),
  [`GET ${AT}/card/:number/:end{success|return}`]: when(always, comeBack),
  [`POST ${AT}/card/:number/:end{success|return}`]: when(always, comeBack),
  [`POST ${AT}/stop`]: when(
    isPaying,
    thenOrder(({ shop, order, fields }) => stopPayment(shop, order, wholeNumber(fields.get('number')) ?? -1)),
  ),
  [`GET ${AT}/abandon`]: when(isToPay, abandonPage),
  [`POST ${AT}/abandon`]: when(
    isToPay,
    thenOrder(({ shop, order }) => giveUp(shop, order.saleId)),
  ),
  [`GET ${AT}/tickets.pdf`]: when(isDone, pdf),
  [`POST ${AT}/mail`]: when(isDone, mailAgain),
  [`GET ${AT}/cancel`]: when(mayCancel, cancelPage),
  [`POST ${AT}/cancel`]: when(isDone, cancel, cancelPage),
  [`GET ${AT}/move`]: when(mayMove, movePage),
  [`POST ${AT}/move`]: when(isDone, move, movePage),
  [`GET ${AT}/request/:kind`]: when(isDone, ofKind(orderRequestPage)),
  [`POST ${AT}/request/:kind`]: when(
    isDone,
    ofKind((holder: Holder, kind) =>
      thenOrder(({ shop, order }) => takeOrderRequest(shop, order, kind))(holder),
    ),
  ),
};
