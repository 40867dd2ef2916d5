import type { overview as french } from '../fr/overview.ts';

export const overview: typeof french = {
  terminal: 'Terminal',
  all: 'The whole site',
  own: (name) => `${name} (here)`,
  asking: 'Asking the site…',
  retry: 'Try again',
  ownSalesOnly:
    'This terminal is cut off from the site: only its own sales are shown, and a refund made elsewhere may be missing.',
  ownStoryOnly: 'This terminal is cut off from the site: what happened at other terminals is not shown.',
  soldAt: (name) =>
    `This sale was made on “${name}”, which alone can print its receipt and its tickets again.`,
  ownFigures: 'Show this terminal',
  byTerminal: 'By terminal',
  sales: (count) => `${count} sale${count === 1 ? '' : 's'}`,
  unheard: (names) => `Some sales may be missing from: ${names}.`,
  lastSeen: (moment) => `last heard from on ${moment}`,
  neverSeen: 'never heard from',
  day: {
    title: 'The site’s day',
    day: 'Day',
    previous: 'Previous day',
    next: 'Next day',
    net: 'Net of the closings',
    complete: 'Every sale of this day is in a closing.',
    empty: 'No terminal sold anything that day.',
    missing: (names) => `This total is incomplete. It lacks the closing of: ${names}.`,
    states: {
      closed: 'Closed',
      open: 'To be closed',
      unheard: 'Not heard from',
      idle: 'No sales',
      retired: 'Retired',
    },
    closesAlone: 'a kiosk closes its day by itself at night',
    countedUnclosed: (amount) => `${amount} in no closing, counted in the total`,
    unclosed: (amount) => `${amount} in no closing`,
  },
  review: {
    at: (name) => `To be dealt with on “${name}”`,
    more: (count) => `And ${count} more, to be seen on that terminal.`,
    unknown: 'Something to check',
  },
  payouts: {
    wholeSite: 'This reconciliation covers all the site’s terminals.',
    cutOff:
      'This terminal is cut off from the site: only its own payments are compared, without the refunds made elsewhere. Those of other terminals are set apart.',
    unheard: (names) =>
      `The latest payments of these terminals will be compared when they are back: ${names}.`,
  },
};
