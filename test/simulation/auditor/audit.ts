import { accountsOf } from './accounts.ts';
import { closings } from './closings.ts';
import { dates } from './dates.ts';
import { everyCent } from './every-cent.ts';
import { onlyOnce } from './only-once.ts';
import { served, ticketsOrMoney } from './served.ts';
import { settled } from './settled.ts';
import { subscriptions } from './subscriptions.ts';
import { trial } from './trial.ts';

const FOR_EACH_SALE = {
  'every-cent': everyCent,
  'only-once': onlyOnce,
  settled,
  served,
  'tickets-or-money': ticketsOrMoney,
  trial,
};

/** Compares the providers' ledgers with a terminal's books. With `cleared`, a manager has been through the list. */
export function audit(evidence, { cleared = false } = {}) {
  const findings = accountsOf(evidence).flatMap((account) =>
    Object.entries(FOR_EACH_SALE).flatMap(([property, check]) =>
      [...check(account, evidence, cleared)].map((detail) => ({
        property,
        detail: `${account.reference}: ${detail}`,
      })),
    ),
  );
  return [
    ...findings,
    ...subscriptions(evidence).map((detail) => ({ property: 'subscriptions', detail })),
    ...dates(evidence).map((detail) => ({ property: 'dates', detail })),
    ...closings(evidence.books).map((detail) => ({ property: 'closings', detail })),
  ];
}
