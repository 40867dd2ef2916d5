/** Money rules broken on purpose, to show that the auditor can fail. */
export const SABOTAGES = {
  'lost-reply-is-failure': {
    file: 'electron/payments/machine.ts',
    from: "case 'unsure': {",
    to: "case 'unsure': { if (isUnsettled(state)) return become({ status: 'failed', reason: event.cause });",
  },
  'count-what-was-asked': {
    file: 'electron/payments/machine.ts',
    from: "become({ status: 'paid', amount: event.amount,",
    to: "become({ status: 'paid', amount: standing.asked,",
  },
  'rows-in-no-day': {
    file: 'electron/day/closings.ts',
    from: 'closed?.seq ?? 0',
    to: '(closed?.seq ?? 0) + 5',
  },
  'keep-what-was-given-up': {
    file: 'electron/customers/enrolment-news.ts',
    from: 'wanted: !left',
    to: 'wanted: true',
  },
  'leave-it-to-the-manager': {
    file: 'electron/payments/settlements.ts',
    from: 'isRemoteMethod(way) ? providers[way] : undefined',
    to: 'undefined',
  },
};
