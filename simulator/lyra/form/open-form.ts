import { openCheckout } from '../checkout.ts';
import type { Ledger } from '../ledger.ts';
import type { Checkout, Fields, Mode, Terms } from '../records.ts';
import { PageRefusal } from '../refusal.ts';
import { formatOf, looksLikeACardNumber, REQUIRED_FORMATS } from './formats.ts';
import { signatureOf } from './signature.ts';

const PRODUCT_FIELDS = ['label', 'amount', 'type', 'ref', 'qty'];

export function openForm(ledger: Ledger, posted: Fields): Checkout {
  const fields = Object.fromEntries(Object.entries(posted).filter(([name]) => name.startsWith('vads_')));
  for (const name of [...Object.keys(REQUIRED_FORMATS), 'signature']) requireField(posted, name);
  for (const [name, value] of Object.entries(fields)) checkFormat(name, value);

  const mode = fields.vads_ctx_mode === 'TEST' ? 'TEST' : 'PRODUCTION';
  if (fields.vads_site_id !== ledger.shop.siteId) {
    throw new PageRefusal('unknown vads_site_id', 'Le champ vads_site_id ne désigne aucune boutique.');
  }
  if (posted.signature !== signatureOf(fields, ledger.shop, mode)) {
    throw new PageRefusal(
      'wrong signature',
      `La signature est fausse. Vérifiez la clé du mode ${mode} et l’algorithme ${ledger.shop.algorithm}.`,
    );
  }
  checkBasket(fields);
  checkTransIdIsFree(ledger, fields, mode);
  return openCheckout(ledger, termsOf(fields, mode));
}

function requireField(fields: Fields, name: string): void {
  if (!fields[name]) throw new PageRefusal(`missing ${name}`, `Le champ ${name} est obligatoire.`);
}

function invalid(name: string, complaint: string): PageRefusal {
  return new PageRefusal(`invalid ${name}`, `Le champ ${name} ${complaint}.`);
}

function checkFormat(name: string, value: string): void {
  const format = formatOf(name);
  if (/[<>]/.test(value)) throw invalid(name, 'ne peut contenir ni < ni >');
  if (value !== '' && format && !format.accepts(value))
    throw invalid(name, `doit contenir ${format.expected}`);
  if (name.startsWith('vads_order_') && looksLikeACardNumber(value)) {
    throw invalid(name, 'ressemble à un numéro de carte (999, Sensitive data detected)');
  }
}

/** §4: announcing a number of products makes their fields compulsory. */
function checkBasket(fields: Fields): void {
  for (let index = 0; index < Number(fields.vads_nb_products ?? 0); index += 1) {
    for (const part of PRODUCT_FIELDS) requireField(fields, `vads_product_${part}${index}`);
  }
}

/** Opening the page spends the number, whatever the buyer does next. */
function checkTransIdIsFree(ledger: Ledger, fields: Fields, mode: Mode): void {
  const keyOf = (transDate = '', transId = ''): string => transDate.slice(0, 8) + transId.toLowerCase();
  const key = keyOf(fields.vads_trans_date, fields.vads_trans_id);
  if (
    ledger.checkouts.some((other) => other.mode === mode && keyOf(other.transDate, other.transId) === key)
  ) {
    throw new PageRefusal('reused vads_trans_id', 'Ce vads_trans_id a déjà servi le même jour (UTC).');
  }
}

function termsOf(fields: Fields, mode: Mode): Terms {
  const amount = Number(fields.vads_amount);
  return {
    mode,
    orderId: fields.vads_order_id || null,
    amount,
    currency: fields.vads_currency === '978' ? 'EUR' : 'XPF',
    captureDelayDays: Number(fields.vads_capture_delay ?? 0),
    manualValidation: fields.vads_validation_mode === '1',
    instalments: instalmentsOf(fields.vads_payment_config, amount),
    fields,
  };
}

function instalmentsOf(config: string | undefined, amount: number): Terms['instalments'] {
  if (config === 'SINGLE') return null;
  const [first = 0, count = 0, periodDays = 0] = config?.match(/\d+/g)?.map(Number) ?? [];
  if (first < 1 || count < 2 || periodDays < 1 || amount - first < count - 1) {
    throw invalid('vads_payment_config', 'doit répartir vads_amount en deux échéances non nulles ou plus');
  }
  return { first, count, periodDays };
}
