import { html } from 'hono/html';
import { SECOND_MS } from '../../clock.ts';
import { resultFields, signed } from '../form/result-fields.ts';
import { debitsOf, type Ledger } from '../ledger.ts';
import type { Checkout, Transaction } from '../records.ts';
import type { PageRefusal } from '../refusal.ts';
import { type Markup, page, summary, type Tone, verdict } from './layout.ts';

export type Ending = Exclude<Checkout['state'], 'open'>;

const ENDINGS: Record<Ending, { tone: Tone; title: string; urlField: string }> = {
  paid: { tone: 'success', title: 'Paiement accepté', urlField: 'vads_url_success' },
  refused: { tone: 'failure', title: 'Paiement refusé', urlField: 'vads_url_refused' },
  abandoned: { tone: 'neutral', title: 'Paiement annulé', urlField: 'vads_url_cancel' },
  expired: { tone: 'neutral', title: 'Cette page a expiré', urlField: 'vads_url_error' },
};

export function resultPage(ledger: Ledger, checkout: Checkout, ending: Ending): Response {
  const { tone, title } = ENDINGS[ending];
  const transaction = decisiveTransaction(ledger, checkout, ending);
  const money =
    transaction && ending === 'paid'
      ? `Carte ${transaction.card.maskedNumber}, n° ${transaction.transId}`
      : 'Rien n’a été débité.';
  return page(
    title,
    html`${verdict(tone, title)} ${summary(ledger.shop, checkout)}
      <p class="hint">${money}</p>
      ${wayBack(ledger, checkout, ending, transaction)}`,
  );
}

export function refusalPage({ reason, message }: PageRefusal): Response {
  const title = 'Paiement impossible';
  return page(
    title,
    html`${verdict('failure', title)}
      <p class="centred" role="alert">${message}</p>
      <p class="hint">Cette demande n’a donné lieu à aucun débit.</p>`,
    reason.endsWith('unknown') ? 404 : 400,
  );
}

function decisiveTransaction(ledger: Ledger, checkout: Checkout, ending: Ending): Transaction | null {
  const debits = debitsOf(ledger, checkout);
  if (ending === 'paid') return debits.find(({ status }) => status !== 'REFUSED') ?? null;
  return ending === 'refused' ? (debits.at(-1) ?? null) : null;
}

/** §7: the browser carries the result only when `vads_return_mode` asks for it. */
function wayBack(
  ledger: Ledger,
  checkout: Checkout,
  ending: Ending,
  transaction: Transaction | null,
): Markup {
  const { fields, mode } = checkout;
  const address = fields[ENDINGS[ending].urlField] || fields.vads_url_return;
  if (!address) return html`<p class="hint">Vous pouvez fermer cette page.</p>`;

  const result = resultFields(ledger.shop, { trigger: 'PAY', checkout, transaction });
  const entries = Object.entries(signed(result, ledger.shop, mode));
  const url = new URL(address);
  if (fields.vads_return_mode === 'GET')
    for (const [name, value] of entries) url.searchParams.set(name, value);
  const control =
    fields.vads_return_mode === 'POST'
      ? html`<form method="post" action="${url.href}">
          ${entries.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`)}
          <button id="back" class="primary">Retourner à la boutique</button>
        </form>`
      : html`<a id="back" class="button primary" href="${url.href}">Retourner à la boutique</a>`;

  const seconds = secondsBeforeReturn(checkout, ending);
  if (seconds === null) return control;
  return html`${control}
    <p class="hint">Retour automatique ${seconds > 0 ? `dans ${seconds} s` : 'en cours'}.</p>
    <script>setTimeout(() => document.getElementById('back').click(), ${seconds * SECOND_MS});</script>`;
}

function secondsBeforeReturn({ fields }: Checkout, ending: Ending): number | null {
  if (ending === 'abandoned') return 0;
  const timeout =
    ending === 'paid' ? fields.vads_redirect_success_timeout : fields.vads_redirect_error_timeout;
  return timeout ? Number(timeout) : null;
}
