import type { NoticeMail } from '../../shared/site/notices.ts';
import { type Reading, readNotification, readVerified } from '../connectors/lyra/notification.ts';
import { type Receiver, startListener } from '../connectors/notifications/listener.ts';
import { withArrivals } from '../office/alerts/arrivals.ts';
import { ancvReceiver, hearWebhook } from '../payments/inbox/from-ancv.ts';
import { attemptOfOrder, lyraReceiver } from '../payments/inbox/from-lyra.ts';
import type { Lyra } from '../payments/lyra/orders.ts';
import { createPaymentPage, type PaymentPage } from '../payments/lyra/payment-page.ts';
import { errorCode } from '../platform/system/setup-error.ts';
import type { Listening } from '../platform/system/tcp.ts';
import { readVisit } from '../screens/kiosk/visit.ts';
import { readScreen } from '../screens/till/screen.ts';
import { takeWalletForm, walletReturned } from '../selling/memberships/forms.ts';
import { hearWallet, isOwnWallet } from '../selling/memberships/wallet-notices.ts';
import { findOrder } from '../selling/orders/orders.ts';
import { loadSale } from '../selling/sales/sales.ts';
import { LATER, type MailReaders } from '../site/mail.ts';
import { answerHub } from '../site/notices.ts';
import { pageTerms } from '../site/terms.ts';
import type { Frame } from './frame.ts';
import { homeReceivers } from './home-hub.ts';

// The two doors by which providers come back to a terminal: a customer's browser, and notifications.

export function paymentPageOf({ core, payments, connections: { lyra }, parts }: Frame): PaymentPage | null {
  if (!lyra?.formKey) return null;
  const page = createPaymentPage(core, payments, lyra, {
    formKey: lyra.formKey,
    orderOf(saleId) {
      const { basket, origin } = loadSale(core.store, saleId);
      const order = findOrder(core.store, 'sale_id', saleId);
      if (order)
        return { lines: basket.lines, language: order.language, online: pageTerms(core.store, 'web-shop') };
      const { language } = origin === 'kiosk' ? readVisit(core) : readScreen(core);
      return { lines: basket.lines, language };
    },
    takeWalletForm: (id) => takeWalletForm(core, id),
    walletReturned: (id, success) => walletReturned(core, payments, id, success),
  });
  return parts.reduce((inner, part) => part.withPages?.(inner) ?? inner, page);
}

function fromLyra(frame: Frame, lyra: Lyra, read: (body: string) => Reading): Receiver {
  const { core, payments, parts } = frame;
  const receive = lyraReceiver(core, payments, lyra, read, (heard) => hearWallet(core, payments, heard));
  return parts.reduce((inner, part) => part.withNotifications?.(inner) ?? inner, withArrivals(core, receive));
}

/** What a terminal does with the notifications that come through its hub. */
export function noticeReaders(frame: Frame): Pick<MailReaders, NoticeMail['kind']> {
  const { core, connections } = frame;
  const { store } = core;
  return {
    lyra({ body, query }) {
      // The hub has answered Lyra and forgotten the notification, so it waits here until it can be booked.
      if (!connections.lyra || core.timekeeper.isWrong()) return LATER;
      return fromLyra(frame, connections.lyra, readVerified)(body, query);
    },
    'lyra-whose'({ id, subject }) {
      // A till that has refunded another's sale holds a copy of its payment.
      const attempt = attemptOfOrder(store, subject.orderId);
      answerHub(store, id, attempt ? attempt.saleOrigin !== 'elsewhere' : isOwnWallet(store, subject));
    },
    ancv: ({ names, toAll }) => hearWebhook(core, names, toAll),
  };
}

/** The port of the folder that holds a site's hub is the hub's. Any other terminal's is its own. */
export async function listenToProviders(frame: Frame): Promise<Listening | null> {
  const { core, site, connections, keys, options, notice } = frame;
  const { settings } = core;
  const { lyra, checks } = connections;
  if (!settings.notifications) return null;
  const hub = (site?.records.allKept('terminal').length ?? 0) > 1 || settings.site ? site?.homeHub : null;
  const receivers = hub
    ? await homeReceivers(hub, core.clock)
    : {
        ancv: ancvReceiver(core),
        ...(lyra && {
          lyra: fromLyra(frame, lyra, (body) => readNotification(body, lyra.settings, keys.lyra ?? {})),
        }),
      };
  const start = options.links?.listener ?? startListener;
  return start(settings.notifications, receivers, core.log).catch((error) => {
    // `guichet hub` runs beside this terminal, and has the port.
    if (hub && !settings.site && errorCode(error.cause) === 'EADDRINUSE') return null;
    if (lyra && !checks.lyra) notice({ lyra: { kind: 'down', cause: 'LISTENER_DOWN' } });
    throw error;
  });
}
