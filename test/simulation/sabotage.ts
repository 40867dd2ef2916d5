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
  'close-a-sale-twice': {
    file: 'electron/day/closings.ts',
    from: 'closed?.seq ?? 0',
    to: '0',
  },
  'leave-it-to-the-manager': {
    file: 'electron/payments/settlements.ts',
    from: "outcome.kind === 'refused' ||",
    to: 'true ||',
  },
};
