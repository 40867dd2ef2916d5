import type { Point } from '../../../shared/contract/acceptance.ts';
import type { FormOrder } from '../../connectors/lyra/form.ts';
import { listenerOf } from '../../site/notices.ts';
import {
  cancelTestPayments,
  hasForm,
  LYRA_TRIAL,
  NOTIFICATION_WAIT_MS,
  trialForm,
  withForm,
} from './lyra-orders.ts';
import type { Stage, Step, Trial } from './trial.ts';

// The steps on Lyra's own page.

function pageWas(shown: boolean): (trial: Trial) => void {
  return (trial) => {
    trial.find('product-type', shown, shown ? 'page-shown' : 'page-error');
    trial.end();
  };
}

export const lyraBasket: Step = {
  points: withForm('product-type'),
  first: 'page-look',
  stages: {
    'page-look': {
      form(trial) {
        const line = { id: 1, sku: null, name: 'Recette', unitPrice: LYRA_TRIAL.total, quantity: 1 };
        return trialForm(trial, null, {
          lines: [{ ...line, vatRate: 0, ancvEligible: false, discount: null }],
        });
      },
      choices: { yes: pageWas(true), error: pageWas(false) },
    },
  },
  tidy: cancelTestPayments,
};

interface WayBack {
  point: Point;
  field: string;
  order?: Partial<FormOrder>;
  next?(trial: Trial): void;
}

function awaitingReturn({ point, field, order, next = (trial) => trial.end() }: WayBack): Stage {
  return {
    form: (trial, address) => trialForm(trial, address, order),
    watch(trial) {
      const { returnedBy } = trial.run.notes;
      if (returnedBy === undefined) return;
      // Another ending's address means that the installer did something else on the page.
      const otherEnding = returnedBy !== field && returnedBy !== 'vads_url_return';
      trial.find(point, otherEnding ? 'unsettled' : returnedBy === field, 'returned', returnedBy);
      next(trial);
    },
    choices: {
      no(trial) {
        trial.find(point, 'differs', 'not-returned');
        next(trial);
      },
      error(trial) {
        // A wrong key gives an error too. The first page, which has no way back, tells the two apart.
        const keyIsRight = trial.runs.of('lyra-basket')?.findings['product-type']?.verdict === 'agrees';
        trial.find(point, keyIsRight ? 'differs' : 'unsettled', 'page-error');
        trial.end();
      },
    },
  };
}

export const lyraSuccess: Step = {
  points(site) {
    if (!hasForm(site)) return [];
    // The effective amount is read only from notifications.
    return listenerOf(site.core) ? ['url-success', 'effective-amount'] : ['url-success'];
  },
  first: 'page-pay',
  stages: {
    'page-pay': awaitingReturn({
      point: 'url-success',
      field: 'vads_url_success',
      order: { instalments: { first: LYRA_TRIAL.first, count: 2, periodDays: 30 } },
      next: (trial) => (listenerOf(trial.core) ? trial.ask('await-notification') : trial.end()),
    }),
    'await-notification': {
      watch(trial) {
        const amount = trial.run.notes.notified?.effectiveAmount;
        if (amount === undefined && trial.waitedMs() < NOTIFICATION_WAIT_MS) return;
        if (amount === undefined) trial.find('effective-amount', 'unsettled', 'not-notified');
        else if (amount === null) trial.find('effective-amount', 'unsettled', 'rest-format');
        else trial.find('effective-amount', Number(amount) === LYRA_TRIAL.first, 'amount', amount || '-');
        trial.end();
      },
    },
  },
  tidy: cancelTestPayments,
};

export const lyraCancel: Step = {
  points: withForm('url-cancel'),
  first: 'page-cancel',
  stages: { 'page-cancel': awaitingReturn({ point: 'url-cancel', field: 'vads_url_cancel' }) },
  tidy: cancelTestPayments,
};

export const lyraRefusal: Step = {
  points: withForm('url-refused'),
  first: 'page-fail',
  stages: { 'page-fail': awaitingReturn({ point: 'url-refused', field: 'vads_url_refused' }) },
  tidy: cancelTestPayments,
};
