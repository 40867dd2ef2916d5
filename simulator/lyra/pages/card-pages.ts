import { html } from 'hono/html';
import { MINUTE_MS } from '../../clock.ts';
import { defaultExpiry, formatExpiry, mask, SCENARIOS, TEST_CARDS } from '../cards.ts';
import { PAGE_LIFETIME_MS } from '../deadlines.ts';
import { attemptsOf, type Ledger } from '../ledger.ts';
import { ATTEMPT_LIMIT } from '../payment.ts';
import type { Checkout, Token, Transaction } from '../records.ts';
import type { Presentation } from '../registration.ts';
import { namedToken, tokenToConfirm, USES } from '../uses.ts';
import { type Markup, page } from './layout.ts';
import { summary } from './summary.ts';
import { WORDING } from './wording.ts';

export function cardPage(ledger: Ledger, checkout: Checkout, complaint?: string): Response {
  const { title, button } = WORDING[checkout.action];
  const alert = complaint ?? lastRefusal(ledger, checkout);
  const minutesLeft = Math.ceil((checkout.openedAt + PAGE_LIFETIME_MS - ledger.now) / MINUTE_MS);
  const token = tokenToConfirm(ledger, checkout);
  return page(
    title,
    html`${!USES[checkout.action].pays && html`<h1>${title}</h1>`} ${summary(ledger.shop, checkout)}
      ${alert && html`<p class="alert" role="alert">${alert}</p>`}
      <form method="post">
        ${token ? savedCard(checkout, token) : newCard(ledger, checkout)}
        <button class="primary" name="step" value="pay">${button}</button>
      </form>
      <form method="post">
        <button class="quiet" name="step" value="cancel">Annuler et retourner à la boutique</button>
      </form>
      <p class="hint">Cette page expire dans ${minutesLeft} min.</p>`,
  );
}

function savedCard({ action }: Checkout, { card }: Token): Markup {
  return html`<p class="centred">Carte enregistrée ${mask(card)}, expiration ${formatExpiry(card.expiry)}</p>
    ${
      USES[action].pays &&
      html`<label>Cryptogramme visuel
        <input name="cvv" value="123" inputmode="numeric" autocomplete="off" required /></label>`
    }`;
}

function newCard(ledger: Ledger, checkout: Checkout): Markup {
  const { action } = checkout;
  const replaced = namedToken(ledger, checkout);
  const maySave = action !== 'PAYMENT' || replaced !== undefined;
  const choices: { label: string; number: string }[] = SCENARIOS.map(({ label, numbers }) => ({
    label,
    number: numbers[0],
  }));
  if (!USES[action].pays) {
    choices.push({
      label: 'Vérification réussie, échéances refusées',
      number: TEST_CARDS.instalmentsRefused,
    });
  }
  const testCards = choices.map(
    ({ label, number }) =>
      html`<button type="button" value="${number.replace(/(.{4})(?=.)/g, '$1 ')}"
        onclick="this.form.elements.card.value = this.value">${label}</button>`,
  );
  return html`<fieldset><legend>Choisissez une carte de test</legend>${testCards}</fieldset>
    <label>Numéro de carte <input name="card" inputmode="numeric" autocomplete="off" required /></label>
    ${
      maySave &&
      html`<label>Date d’expiration (MM/AA)
          <input name="expiry" value="${formatExpiry(defaultExpiry(ledger.now))}" autocomplete="off" required /></label>
        ${savingNotice(checkout, replaced)}`
    }`;
}

function savingNotice({ action }: Checkout, replaced: Token | undefined): Markup {
  if (USES[action].token === 'offer') {
    return html`<label class="choice"><input type="checkbox" name="save" value="yes" />
      Enregistrer ma carte pour mes prochains achats</label>`;
  }
  if (!replaced) return html`<p class="hint">Cette carte sera enregistrée pour vos prochains paiements.</p>`;
  const why = action === 'PAYMENT' ? ', qui n’est plus valide' : '';
  return html`<p class="hint">Cette carte remplacera la carte ${mask(replaced.card)}${why}.</p>`;
}

function lastRefusal(ledger: Ledger, checkout: Checkout): string | null {
  const refusals = attemptsOf(ledger, checkout);
  const last = refusals.at(-1);
  if (!last) return null;
  const left = ATTEMPT_LIMIT - refusals.length;
  const verdict = WORDING[checkout.action].refused + causeOf(last);
  return `${verdict}. Rien n’a été débité. Il vous reste ${left} essai${left > 1 ? 's' : ''}.`;
}

function causeOf({ authentication, paymentError }: Transaction): string {
  if (paymentError) return ' : la carte a expiré';
  return authentication === 'FAILED' ? ' : l’authentification a échoué' : '';
}

export function authenticationPage(
  ledger: Ledger,
  checkout: Checkout,
  { card, agreesToSave }: Presentation,
): Response {
  const purpose = USES[checkout.action].pays ? 'débiter' : 'enregistrer';
  return page(
    'Authentification 3-D Secure',
    html`${summary(ledger.shop, checkout)}
      <h1>Authentification 3-D Secure</h1>
      <p class="hint">Votre banque demande votre accord pour ${purpose} la carte ${mask(card)}.</p>
      <form method="post">
        <input type="hidden" name="card" value="${card.number}" />
        <input type="hidden" name="expiry" value="${formatExpiry(card.expiry)}" />
        ${agreesToSave && html`<input type="hidden" name="save" value="yes" />`}
        <button class="primary" name="step" value="confirm">Confirmer</button>
        <button name="step" value="fail">Faire échouer l’authentification</button>
      </form>`,
  );
}
