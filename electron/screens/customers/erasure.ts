import type { Customer } from '../../../shared/contract/customers.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { addressesWrittenFor, forgetCustomer } from '../../office/alerts/retention.ts';
import { forgetBeneficiary, loadAttempt } from '../../payments/attempts.ts';
import type { DepositNotes } from '../../payments/captures.ts';
import type { LyraNotes } from '../../payments/lyra/notes.ts';
import { isAwaited } from '../../payments/machine.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { emptyWindowFiles } from '../../platform/window-files/window-files.ts';
import { eraseLabel } from '../../selling/follow-ups/list.ts';
import { deleteCustomer } from '../../selling/memberships/customers.ts';
import { dropFormerDetails, formerDetails } from '../../selling/memberships/former-details.ts';
import { subscriptionsOf } from '../../selling/memberships/subscriptions.ts';
import { overdueDebits } from '../../selling/memberships/unheard.ts';
import { forgetBuyer } from '../../selling/orders/orders.ts';
import { dropUnsentJobs } from '../../selling/printing/print-jobs.ts';
import type { SaleAttempt } from '../../selling/sales/sales.ts';
import { forgetLastScan } from '../gate/screen.ts';
import { changeScreen, readScreen } from '../till/screen.ts';
import { mentions } from './mentions.ts';

/** This replaces an erased address, since a request that was sent to nobody is followed differently. */
const ERASED = '*****';

interface Traces {
  /** The customer's e-mail addresses, in lower case. */
  addresses: string[];
  isIn(text: string | null | undefined): boolean;
}

/** An earlier address that is now another customer's was a slip, or is shared, and is left to them. */
function tracesOf(store: Store, customer: Customer): Traces {
  const former = formerDetails(store, customer.id);
  const earlier = [...former.map(({ email }) => email), ...addressesWrittenFor(store, customer.id)].filter(
    (email) => !store.get('SELECT 1 FROM customers WHERE email = ? COLLATE NOCASE', email),
  );
  const addresses = [...new Set([customer.email, ...earlier].map((email) => email.toLowerCase()))].filter(
    Boolean,
  );
  const known = [
    ...[customer, ...former].map((details) => ({ ...details, email: '' })),
    ...addresses.map((email) => ({ firstName: '', lastName: '', phone: '', email })),
  ];
  return { addresses, isIn: (text) => !!text && known.some((details) => mentions(text, details)) };
}

function attemptsNamingSomeone(store: Store): SaleAttempt[] {
  return store
    .all<{ id: string }>(
      `SELECT id FROM attempts
       WHERE instr(beneficiary, '@') OR instr(notes, '@') OR instr(notes, '"customer"') OR instr(notes, '"buyer"')`,
    )
    .map(({ id }) => loadAttempt(store, id));
}

function eraseFromAttempt(store: Store, payments: Payments, attempt: SaleAttempt, traces: Traces): void {
  const { id, saleId, beneficiary } = attempt;
  const { remote, customer, buyer, sentAt } = attempt.notes;
  const isTheirs = (address: string | null | undefined): boolean =>
    traces.addresses.includes(address?.toLowerCase() ?? '');
  // ANCV may still have to be given the address.
  if (isAwaited(attempt) && (isTheirs(beneficiary) || (isTheirs(remote?.to) && sentAt === undefined)))
    throw new Refusal('customer-paying', attempt.reference);

  const remember = payments.remember<LyraNotes & DepositNotes>(id);
  if (isTheirs(beneficiary)) forgetBeneficiary(store, id);
  if (remote && isTheirs(remote.to)) remember({ remote: { ...remote, to: ERASED } });
  if (traces.isIn(customer)) remember({ customer: undefined });
  if (buyer && traces.isIn([buyer.firstName, buyer.lastName, buyer.email].join(' ')))
    remember({ buyer: undefined });
  if (isTheirs(beneficiary) || isTheirs(remote?.to)) eraseLabel(store, saleId);
}

function eraseFromSales(core: Core, payments: Payments, traces: Traces): void {
  const { store } = core;
  for (const attempt of attemptsNamingSomeone(store)) eraseFromAttempt(store, payments, attempt, traces);
  const followed = store.all<{ id: string; label: string }>(
    'SELECT sale_id AS id, customer AS label FROM follow_ups',
  );
  for (const { id, label } of followed) if (traces.isIn(label)) eraseLabel(store, id);
  const { deposit } = readScreen(core);
  if (deposit && traces.isIn(deposit.customer)) changeScreen(core, { deposit: { ...deposit, customer: '' } });
}

/** Removes a person from all of the data folder but its backups. Call it in a transaction. */
export function eraseCustomer(core: Core, payments: Payments, customer: Customer): void {
  const { store } = core;
  const { id } = customer;
  for (const subscription of subscriptionsOf(store, id)) {
    if (overdueDebits(core, subscription).length > 0)
      throw new Refusal('debits-unheard', subscription.item.name);
    dropUnsentJobs(store, subscription.id);
  }
  const traces = tracesOf(store, customer);
  eraseFromSales(core, payments, traces);
  forgetCustomer(store, { customerId: id });
  for (const email of traces.addresses) {
    forgetCustomer(store, { email });
    forgetBuyer(store, email);
  }
  dropFormerDetails(store, id);
  deleteCustomer(store, id);
  forgetLastScan(store);
  // Files cannot be rolled back, so they go once nothing can refuse the erasure.
  emptyWindowFiles(core.path);
}
