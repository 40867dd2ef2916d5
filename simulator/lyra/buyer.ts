import { readCard, TEST_CARDS } from './cards.ts';
import { abandon, findCheckout, openLink, pay } from './checkout.ts';
import { openForm } from './form/open-form.ts';
import type { Ledger } from './ledger.ts';
import type { Platform } from './platform.ts';
import type { Checkout, Fields, TransactionStatus } from './records.ts';
import { PageRefusal } from './refusal.ts';

export interface PaymentPage {
  /** Takes 'accepted', 'refused' or a card number, and passes 3-D Secure. */
  pay(card: string): TransactionStatus;
  /** Uses a good card and fails 3-D Secure. */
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
    function payWith(typed: string, authenticates: boolean): TransactionStatus {
      const card = readCard(typed === 'accepted' || typed === 'refused' ? TEST_CARDS[typed] : typed);
      if (!card) throw new Error(`"${typed}" is neither 'accepted', 'refused' nor a card number.`);
      return visit((ledger) => pay(ledger, findCheckout(ledger, id), card, authenticates).status);
    }
    return {
      pay: (card) => payWith(card, true),
      failAuthentication: () => payWith('accepted', false),
      cancel: () => visit((ledger) => abandon(ledger, findCheckout(ledger, id))),
    };
  }

  return {
    openForm: (fields) => pageOf(visit((ledger) => openForm(ledger, asABrowserSends(fields)))),
    openLink: (paymentUrl) => pageOf(visit((ledger) => openLink(ledger, new URL(paymentUrl).pathname))),
  };
}

/** A browser posts every line break as CR LF, which breaks a signature computed over anything else. */
function asABrowserSends(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, value.replace(/\r\n?|\n/g, '\r\n')]),
  );
}
