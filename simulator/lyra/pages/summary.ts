import { html } from 'hono/html';
import type { Shop } from '../ledger.ts';
import { amountsOf } from '../payment.ts';
import type { Checkout, Plan } from '../records.ts';
import { dueDates, instalmentCount } from '../subscriptions/due-dates.ts';
import { amountOf } from '../subscriptions/subscriptions.ts';
import { USES } from '../uses.ts';
import { formatAmount, type Markup } from './layout.ts';

const ROWS_SHOWN = 3;
const DAY = new Intl.DateTimeFormat('fr-FR', { dateStyle: 'long', timeZone: 'UTC' });

export function summary(shop: Shop, checkout: Checkout): Markup {
  const { amount, currency, instalments, plan } = checkout;
  const shares = amountsOf(checkout).map((share) => formatAmount(share, currency));
  const due =
    USES[checkout.action].pays && html`<strong class="amount">${formatAmount(amount, currency)}</strong>`;
  return html`<p class="centred">${shop.name}${due}</p>
    ${
      instalments &&
      html`<p class="hint">
        En ${instalments.count} fois, à ${instalments.periodDays} j d’intervalle :<br />${shares.join(' + ')}
      </p>`
    }
    ${plan && planSummary(plan)}`;
}

function planSummary(plan: Plan): Markup {
  const price = (number: number): string => formatAmount(amountOf(plan, number), plan.currency);
  const count = instalmentCount(plan) ?? Infinity;
  const extent = count === Infinity ? 'sans date de fin' : `en ${count} échéance${count > 1 ? 's' : ''}`;
  const rows = [...dueDates(plan).take(ROWS_SHOWN)].map(
    (dueAt, index) => html`<tr><th scope="row">${DAY.format(dueAt)}</th><td>${price(index + 1)}</td></tr>`,
  );
  const firstPlain = Math.max(ROWS_SHOWN, plan.initial?.count ?? 0) + 1;
  return html`<table><caption>Abonnement ${extent}</caption>${rows}</table>
    ${count >= firstPlain && html`<p class="hint">À partir de la ${firstPlain}e échéance : ${price(firstPlain)}.</p>`}`;
}
