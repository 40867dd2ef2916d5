import { html } from 'hono/html';
import { MINUTE_MS } from '../../clock.ts';
import { type Card, mask, SCENARIOS } from '../cards.ts';
import { ATTEMPT_LIMIT } from '../checkout.ts';
import { PAGE_LIFETIME_MS } from '../deadlines.ts';
import { debitsOf, type Ledger } from '../ledger.ts';
import type { Checkout } from '../records.ts';
import { page, summary } from './layout.ts';

export function cardPage(ledger: Ledger, checkout: Checkout, complaint?: string): Response {
  const alert = complaint ?? lastRefusal(ledger, checkout);
  const minutesLeft = Math.ceil((checkout.openedAt + PAGE_LIFETIME_MS - ledger.now) / MINUTE_MS);
  const testCards = SCENARIOS.map(
    ({ label, numbers }) =>
      html`<button type="button" value="${numbers[0].replace(/(.{4})(?=.)/g, '$1 ')}"
        onclick="this.form.elements.card.value = this.value">${label}</button>`,
  );
  return page(
    'Paiement par carte',
    html`${summary(ledger.shop, checkout)}
      ${alert && html`<p class="alert" role="alert">${alert}</p>`}
      <form method="post">
        <fieldset><legend>Choisissez une carte de test</legend>${testCards}</fieldset>
        <label>Numéro de carte <input name="card" inputmode="numeric" autocomplete="off" required /></label>
        <button class="primary" name="step" value="pay">Payer</button>
      </form>
      <form method="post">
        <button class="quiet" name="step" value="cancel">Annuler et retourner à la boutique</button>
      </form>
      <p class="hint">Cette page expire dans ${minutesLeft} min.</p>`,
  );
}

function lastRefusal(ledger: Ledger, checkout: Checkout): string | null {
  const refusals = debitsOf(ledger, checkout);
  if (refusals.length === 0) return null;
  const cause = refusals.at(-1)?.authentication === 'FAILED' ? ' : l’authentification a échoué' : '';
  const left = ATTEMPT_LIMIT - refusals.length;
  return `Paiement refusé${cause}. Rien n’a été débité. Il vous reste ${left} essai${left > 1 ? 's' : ''}.`;
}

export function authenticationPage(ledger: Ledger, checkout: Checkout, card: Card): Response {
  return page(
    'Authentification 3-D Secure',
    html`${summary(ledger.shop, checkout)}
      <h1>Authentification 3-D Secure</h1>
      <p class="hint">Votre banque demande votre accord pour débiter la carte ${mask(card)}.</p>
      <form method="post">
        <input type="hidden" name="card" value="${card.number}" />
        <button class="primary" name="step" value="confirm">Confirmer</button>
        <button name="step" value="fail">Faire échouer l’authentification</button>
      </form>`,
  );
}
