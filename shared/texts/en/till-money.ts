import type { tillMoney as french } from '../fr/till-money.ts';
import { ancv } from './ancv.ts';

export const tillMoney: typeof french = {
  card: {
    card: 'Card',
    ways: {
      'card-terminal': 'Card on the terminal',
      'card-link': 'Card on their phone',
      'card-form': 'Card on the payment page',
      'card-manual': 'Card, recorded by hand',
    },
    options: 'Card in instalments…',
    optionsWithoutInstalments: 'Card, with e-mail…',
    accepted: 'Card accepted',
    stopTerminal: (amount) => `The terminal is still asking for ${amount}: press its red button.`,
    savedCard: 'Saved card…',
    steps: {
      'open-page': 'Open the payment page',
      page: 'The customer is entering their card in the payment window',
      verifying: 'Waiting for the bank’s answer',
      terminal: 'The customer presents their card at the terminal',
    },
    openPage: 'Open the payment page',
    canRetry: 'The customer can try again.',
    redButton: 'To cancel, first press the terminal’s red button.',
    callManager: 'Do not have the customer pay again: call a manager.',
    decide: 'Check the payment',
    manual: 'Key this amount into the terminal. Confirm here once its slip shows the payment as accepted.',
    authorization: 'Authorisation number (optional)',
    manualAccepted: 'The terminal accepted the payment',
    email: 'E-mail, for the bank’s receipt (optional)',
    firstName: 'First name (optional)',
    lastName: 'Last name (optional)',
    instalments: (count, days, first) => `In ${count} instalments, every ${days} days: ${first} today`,
    instalmentsFrom: (amount) => `Instalments are offered from ${amount}.`,
  },
  byMoney: {
    card: {
      scan: 'Scan this QR code with your phone’s camera to pay by card',
      accepted: 'Card payment accepted',
      down: 'Card payments are not answering just now.',
      returnTo: 'the customer’s card',
    },
    'cheque-vacances': {
      scan: ancv.scan,
      accepted: 'Chèque-Vacances Connect payment accepted',
      down: 'Chèque-Vacances Connect is not answering just now.',
      returnTo: 'the customer’s Chèque-Vacances Connect account',
    },
    other: {
      scan: 'Scan this QR code with your phone to pay',
      accepted: 'Payment accepted',
      down: 'This means of payment is not answering just now.',
      returnTo: 'the customer’s account',
    },
  },
  giveBack: {
    byHand: (amount, way) => `Hand ${amount} back to the customer (${way}).`,
    vouchers: (amount) => `Hand the customer’s paper Chèque-Vacances back (${amount}).`,
    didIt: 'Done',
    onOwnTerminal: (amount) =>
      `Refund ${amount} to the customer’s card, from the terminal or the Back Office.`,
    presentCard: (amount) => `Have the card presented at the terminal, to return ${amount} to the customer.`,
    owed: (amount, where) => `Returning ${amount} to ${where}…`,
    done: (amount, where) => `${amount} went back to ${where}.`,
    stuck: (amount, where) =>
      `Returning ${amount} to ${where} did not succeed. Call a manager: see “To check”.`,
    manual: (amount) => `A manager settled the return of ${amount}.`,
  },
  history: {
    search: 'Receipt number, reference or amount',
    none: 'No sale matches.',
    tickets: (number) => `Print the tickets of sale no. ${number} again`,
    refundPending: (amount) => `refund of ${amount} under way`,
    refundFailed: (amount) => `refund of ${amount} failed`,
    cancelled: 'cancelled',
    collect: (count) => (count > 1 ? `Hand over ${count} tickets` : 'Hand over the ticket'),
    refunded: (amount) => `${amount} refunded`,
  },
  refund: {
    action: 'Refund',
    title: (number) => `Refund receipt no. ${number}`,
    everything: 'Refund everything',
    of: (count) => `of ${count}`,
    done: 'already refunded',
    breaksOffer:
      'What the customer keeps stays at the group’s or the pack’s price. Otherwise, refund everything and sell again.',
    choose: 'Choose the items to refund',
    next: (amount) => `Go on with ${amount}`,
    obstacles: {
      'whole-only': 'Chèque-Vacances go back whole, or not at all.',
      'too-late': 'ANCV does not cancel a payment after 4 hours.',
      'piece-whole': 'This piece goes back only whole, and only if no change was given.',
      'piece-gone': 'This piece is no longer in this drawer.',
      'no-service': 'The till cannot refund this means of payment itself.',
    },
    tickets: (positions) =>
      positions.length > 1
        ? `Take back tickets no. ${positions.join(', ')}: they will be refused at the entrance.`
        : `Take back ticket no. ${positions[0]}: it will be refused at the entrance.`,
    outdated: 'Nothing was refunded: the sale or its card has changed meanwhile. Here is the new amount.',
    reopensDay: 'The day is closed. This refund opens a new one, which will have to be closed too.',
    chooseWay: (amount) => `Choose how to return ${amount}`,
    usedTickets: (list) => `Already used: ${list}.`,
    use: (position, uses, entries) =>
      `ticket no. ${position}, ${uses} ${uses > 1 ? 'entries' : 'entry'}${entries === null ? '' : ` of ${entries}`}`,
    splitsVouchers:
      'Chèque-Vacances would go back as money, and the rest could no longer go back as it came. It is better to refund everything, then sell again what the customer keeps.',
    takeBack: (cash, whole) =>
      `The customer hands back the ${cash} already refunded in cash, and gets their ${whole} of Chèque-Vacances back`,
    returnVouchers: (amount) => `Hand their vouchers back (${amount})`,
    keepVouchers: (amount) => `Keep them, and return ${amount} another way`,
    cancelFree: 'Cancel these free tickets',
    shownTickets: 'Their codes may have been photographed, and other gates will still accept them.',
    otherWay: (amount) => `Return ${amount} another way`,
    confirm: (amount) => `Refund ${amount}`,
  },
  review: {
    none: 'Nothing to check.',
    restored: {
      question: 'Since the backup, this sale…',
      ended: 'Was settled: the customer got everything',
      unchanged: 'Is still to be finished, or handed over',
      rest: (amount) => `The rest, ${amount}, was paid by`,
    },
    kinds: {
      restored: {
        title: 'Backup restored',
        advice:
          'The till knows nothing of what followed this date: sales, refunds, entries, deposits. Tickets sold since stay valid, and those refunded since are valid again. A subscription signed since is debited but lets nobody in: compare those in Lyra’s Back Office with your customers. An instalment paid at the till since looks unpaid, and a customer erased since must be erased again.',
        action: 'File away',
      },
      'restored-sale': {
        title: 'Sale under way at the time of the backup',
        advice:
          'It may have been finished and handed over since: nothing is taken, returned or handed over until you decide.',
        action: 'Decide',
      },
      'settings-held': {
        title: 'The site’s settings are waiting',
        advice: 'This terminal will then take the new settings by itself.',
        action: '',
      },
      'erasure-held': {
        title: 'A customer’s erasure is waiting',
        advice: 'This customer was erased on another terminal, and will then be erased here too.',
        action: 'See',
      },
      site: { title: 'Site', advice: '', action: 'File away' },
      'stalled-work': {
        title: 'Work is waiting',
        advice: 'Lyra’s REST API password is missing: enter it in the settings.',
        action: 'See',
      },
      'unsent-mails': {
        title: 'Buyers’ e-mails were not sent',
        advice:
          'The mail server is down or badly set up, or those addresses are wrong. The tickets stay valid, and any till prints them. This line stays for as long as an e-mail does not leave.',
        action: 'Send again',
      },
      'unknown-payment': {
        title: 'Payment with no result',
        advice: 'Decide only from ANCV’s merchant site, Lyra’s Back Office or the terminal’s slip.',
        action: 'Decide',
      },
      'late-give-back': {
        title: 'Return of money overdue',
        advice: 'The till keeps trying: leave it on, and do not repay another way.',
        action: '',
      },
      'stuck-give-back': {
        title: 'Return of money to settle',
        advice: 'Check that the customer has not been repaid, then say how they are.',
        action: 'Settle',
      },
      'unfinished-sale': {
        title: 'Sale partly paid',
        advice: 'Finish or abandon this sale: ANCV cancels a payment for 4 hours only.',
        action: 'Resume',
      },
      'undelivered-tickets': {
        title: 'Tickets paid for, perhaps not received',
        advice: 'The kiosk could not print them all. Hand them to the visitor who gives this reference.',
        action: 'File away',
      },
      'to-validate': {
        title: 'Payment reserved, to validate',
        advice: 'Unless validated, it expires within days and is never collected.',
        action: 'Validate',
      },
      'deposit-due': {
        title: 'Deposit about to expire',
        advice: 'Capture it or release it: after its deadline, nothing can be captured.',
        action: 'See',
      },
      'unknown-signing': {
        title: 'Subscription that may have been signed',
        advice:
          'Before filing it away, look for this order in Lyra’s Back Office, and cancel the subscription there if it exists.',
        action: 'File away',
      },
      'paid-signing': {
        title: 'Subscription paid, for Lyra to confirm',
        advice:
          'Do not take payment again. Leave the till on: the pass will be ready as soon as Lyra answers.',
        action: '',
      },
      'silent-subscription': {
        title: 'Subscription with no news from Lyra',
        advice: 'A debit or a cancellation is not confirmed. Check it in Lyra’s Back Office.',
        action: 'See',
      },
      'unknown-subscription': {
        title: 'Instalment of an unknown subscription',
        advice:
          'Nothing is recorded here. It is probably another till’s subscription, or one signed after the backup that was restored. Look for this order in Lyra’s Back Office. If no till knows it, cancel the subscription there, refund what gave no admission, then have the customer sign again.',
        action: 'File away',
      },
      unmatched: {
        title: 'Notification for an unknown order',
        advice:
          'Look for this order in Lyra’s Back Office: it may be another till’s, or a sale made after the backup that was restored. If the customer paid and got nothing, refund them there.',
        action: 'File away',
      },
      mismatch: {
        title: 'Notification that does not match',
        advice: 'Its shop, mode, amount or currency differs. It changed nothing: check in the Back Office.',
        action: 'File away',
      },
      reversed: {
        title: 'Payment undone outside the till',
        advice:
          'The sale is complete, but this sum is not, or no longer, collected. The journal has noted it.',
        action: 'File away',
      },
    },
    paid: 'Amount really charged (0 if none)',
    handOver: 'Hand the tickets over',
    way: 'The customer is repaid by',
    ways: {
      cash: 'Cash',
      'card-terminal': 'Card on the terminal',
      'card-manual': 'Card, credited by hand',
      other: 'Transfer or other',
    },
    retry: 'Try again as planned',
    note: 'Note (optional)',
    dismissMails: 'File away without sending',
    dismiss: 'File away without validating',
    pin: 'Manager’s PIN',
  },
};
