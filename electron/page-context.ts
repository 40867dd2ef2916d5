import type { Core } from './core.ts';
import { takeWalletForm, walletReturned } from './customers/forms.ts';
import { readVisit } from './kiosk/visit.ts';
import type { PageContext } from './payments/lyra/payment-page.ts';
import type { Payments } from './payments/payments.ts';
import { loadSale } from './sales/sales.ts';
import { readScreen } from './till/screen.ts';

/** Who tells Lyra's form about the basket and the customer. */
export function pageContext(core: Core, payments: Payments, formKey: string): PageContext {
  return {
    formKey,
    orderOf(saleId) {
      const { basket, origin } = loadSale(core.store, saleId);
      const { language } = origin === 'kiosk' ? readVisit(core) : readScreen(core);
      return { lines: basket.lines, language };
    },
    takeWalletForm: (id) => takeWalletForm(core, id),
    walletReturned: (id, success) => walletReturned(core, payments, id, success),
  };
}
