import { attemptsOf, type GatewayEvent, type Ledger } from '../ledger.ts';
import { type Fields, isAbandoned } from '../records.ts';
import { USES } from '../uses.ts';

/** §14.6 of the token guide: what became of the token and of the subscription. */
export function tokenFields(ledger: Ledger, event: GatewayEvent): Fields {
  const entries = Object.entries({ ...identifierFields(ledger, event), ...subscriptionFields(event) });
  return Object.fromEntries(entries.flatMap(([name, value]) => (value ? [[name, value]] : [])));
}

type Draft = Record<string, string | null | undefined>;

/** A name chosen by the merchant comes back whatever happened, unless the buyer did not want a token. */
function identifierFields(ledger: Ledger, { checkout, transaction }: GatewayEvent): Draft {
  const wish = USES[checkout.action].token;
  const attempt = transaction ?? attemptsOf(ledger, checkout).at(-1);
  if (wish === 'offer' && !attempt?.saving && !attempt?.token) return {};
  const vads_identifier = transaction?.token ?? checkout.fields.vads_identifier;
  if (!transaction) return { vads_identifier, vads_identifier_status: wish === 'use' ? null : 'ABANDONED' };
  const { saving } = transaction;
  return { vads_identifier, vads_identifier_status: saving === 'PREVIOUSLY_REGISTERED' ? 'CREATED' : saving };
}

function subscriptionFields({ checkout, transaction }: GatewayEvent): Draft {
  const id = (transaction ?? checkout).subscriptionId;
  if (transaction?.recurrence) {
    return { vads_subscription: id, vads_recurrence_number: String(transaction.recurrence.number) };
  }
  if (!checkout.plan) return {};
  if (id) return { vads_subscription: id, vads_recurrence_status: 'CREATED' };
  // A refund, or a later part of the first payment, says nothing of the subscription.
  if (transaction && !transaction.saving) return {};
  return {
    vads_subscription: checkout.fields.vads_subscription,
    vads_recurrence_status: !transaction && isAbandoned(checkout) ? 'ABANDONED' : 'NOT_CREATED',
  };
}
