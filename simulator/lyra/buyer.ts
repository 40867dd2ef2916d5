import { readCard, readExpiry, TEST_CARDS } from './cards.ts';
import { abandon, findCheckout, openLink, requireOpen } from './checkout.ts';
import { openForm } from './form/open-form.ts';
import type { Ledger } from './ledger.ts';
import { pay } from './payment.ts';
import type { Platform } from './platform.ts';
import type { Card, Checkout, Fields, TransactionStatus } from './records.ts';
import { PageRefusal } from './refusal.ts';
import { subscribeWithToken } from './registration.ts';
import { tokenToConfirm } from './uses.ts';

export interface CardEntry {
  /** MM/AA. By default, December three years on. */
  expiry?: string;
  /** Ticks the box of ASK_REGISTER_PAY. */
  save?: boolean;
}

/** A use that takes no money ends in 'ACCEPTED' or 'REFUSED'. */
export interface PaymentPage {
  /** Types a card, by its name in `TEST_CARDS` or by its number, and passes 3-D Secure. */
  pay(card: string, entry?: CardEntry): TransactionStatus;
  /** Agrees to the saved card that the page shows, for SUBSCRIBE or a PAYMENT by token. */
  confirm(): TransactionStatus;
  /** Uses the saved card, or else a good one, and fails 3-D Secure. */
  failAuthentication(): TransactionStatus;
  cancel(): void;
}

/** A buyer with no browser. Whatever would be an error page is thrown. */
export interface Buyer {
  openForm(fields: Fields): PaymentPage;
  openLink(paymentUrl: string): PaymentPage;
}

export function createBuyer(platform: Platform): Buyer {
  function visit<T>(work: (ledger: Ledger) => T): T {
    try {
      return platform.visit(work);
    } catch (cause) {
      if (!(cause instanceof PageRefusal)) throw cause;
      throw new Error(`The Lyra simulator refused the buyer: ${cause.reason}. ${cause.message}`, { cause });
    }
  }

  function pageOf({ id }: Checkout): PaymentPage {
    function onPage<T>(work: (ledger: Ledger, checkout: Checkout) => T): T {
      return visit((ledger) => {
        const checkout = findCheckout(ledger, id);
        requireOpen(checkout);
        return work(ledger, checkout);
      });
    }
    return {
      pay: (typed, entry = {}) =>
        onPage((ledger, checkout) => typeCard(ledger, checkout, typed, entry, true)),
      confirm: () => onPage((ledger, checkout) => confirm(ledger, checkout, true)),
      failAuthentication: () =>
        onPage((ledger, checkout) =>
          tokenToConfirm(ledger, checkout)
            ? confirm(ledger, checkout, false)
            : typeCard(ledger, checkout, 'accepted', {}, false),
        ),
      cancel: () => onPage(abandon),
    };
  }

  return {
    openForm: (fields) => pageOf(visit((ledger) => openForm(ledger, asABrowserSends(fields)))),
    openLink: (paymentUrl) => pageOf(visit((ledger) => openLink(ledger, new URL(paymentUrl).pathname))),
  };
}

function typeCard(
  ledger: Ledger,
  checkout: Checkout,
  typed: string,
  { expiry, save = false }: CardEntry,
  authenticates: boolean,
): TransactionStatus {
  if (tokenToConfirm(ledger, checkout)) throw new Error('This page shows a saved card: use confirm().');
  const card = cardOf(typed, expiry, ledger.now);
  return pay(ledger, checkout, { card, source: 'NEW', authenticates, agreesToSave: save }).status;
}

function confirm(ledger: Ledger, checkout: Checkout, authenticates: boolean): TransactionStatus {
  const token = tokenToConfirm(ledger, checkout);
  if (!token) throw new Error('This page asks for a card: use pay().');
  if (checkout.action !== 'SUBSCRIBE') {
    return pay(ledger, checkout, { card: token.card, source: 'TOKEN', authenticates, agreesToSave: false })
      .status;
  }
  if (!authenticates) throw new Error('SUBSCRIBE has no 3-D Secure step to fail.');
  return subscribeWithToken(ledger, checkout, token) ? 'ACCEPTED' : 'REFUSED';
}

function cardOf(typed: string, typedExpiry: string | undefined, now: number): Card {
  const expiry = readExpiry(typedExpiry, now);
  if (!expiry) throw new Error(`"${typedExpiry}" is not an expiry such as 09/27.`);
  const card = readCard(new Map(Object.entries(TEST_CARDS)).get(typed) ?? typed, expiry);
  if (!card) throw new Error(`"${typed}" is neither 'accepted', 'refused' nor a card number.`);
  return card;
}

/** A browser posts every line break as CR LF, which breaks a signature computed over anything else. */
function asABrowserSends(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, value.replace(/\r\n?|\n/g, '\r\n')]),
  );
}
