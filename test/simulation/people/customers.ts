import { PhoneError } from '../../../simulator/ancv/index.ts';
import { MINUTE, SECOND } from '../timeline.ts';

// Customers act on their own time: they go on paying after the till has cancelled, moved on or died.

/** False if the provider turns the customer away. */
function tries(act) {
  try {
    act();
    return true;
  } catch (error) {
    if (error instanceof PhoneError || error.message.includes('refused the buyer')) return false;
    throw error;
  }
}

const MOODS = { pays: 76, refuses: 6, 'pays as we cancel': 10, 'pays late': 4, 'walks away': 4 };

/**
 * Someone in front of a payment. `pay` and `refuse` are their gestures, and `stoppers` the calls that race with them.
 * Returns what the cashier should know: whether to cancel, and what to run just before doing so.
 */
function behave(world, { pay, refuse, patienceMs, onCancellation }) {
  const { random, time } = world;
  const mood = random.weighted(MOODS);
  // A request may reach the phone late.
  const insist = (act, left = 6) =>
    tries(act) || (left > 0 && time.after(3 * SECOND, () => insist(act, left - 1)));
  const later = (act, leastMs, mostMs) => time.after(random.between(leastMs, mostMs), () => insist(act));
  if (mood === 'pays') later(pay, 50, 900);
  if (mood === 'refuses') later(refuse, 50, 900);
  if (mood === 'pays late') later(pay, 10 * SECOND, patienceMs);
  if (mood !== 'pays as we cancel') return { lingers: mood === 'pays late' || mood === 'walks away' };
  return {
    beforeCancelling() {
      world.count('Faults', 'customer pays as we cancel');
      const moment = random.pick(['just before', 'as it arrives', 'just after']);
      if (moment === 'just before') tries(pay);
      else if (moment === 'as it arrives' && onCancellation) onCancellation(() => tries(pay));
      else later(pay, 0, 3 * SECOND);
    },
  };
}

function racing({ time }, provider, operation) {
  return (run) => time.after(30 * SECOND, provider.inject({ operation, when: 'before', fault: { run } }));
}

export function onThePhone(world, account, { method, asked }, reference) {
  const { ancv, random } = world;
  const phone = ancv.phone(account.id);
  if (method === 'ancv-qr') {
    const code = ancv.payableCodes().find(({ label }) => label.endsWith(reference));
    if (code) tries(() => phone.scan(code.qrText));
  }
  const part = random.chance(0.25) ? random.between(1, asked) : undefined;
  return behave(world, {
    pay: () => phone.approve(phone.pending()?.adjustable ? part : undefined),
    refuse: random.pick([phone.refuse, phone.enterWrongCode]),
    patienceMs: 4 * MINUTE,
    onCancellation: racing(world, ancv, method === 'ancv-qr' ? 'abort' : 'cancel'),
  });
}

/** `open` brings up Lyra's page, and `comeBack` is the browser's return. */
export function onTheCardPage(world, open, comeBack) {
  const { random } = world;
  let page = null;
  if (!tries(() => (page = open()))) return { lingers: true };
  if (random.chance(0.1)) page.pay('refused');
  const returns = random.chance(0.8);
  const then = (act, success) => () => {
    act();
    if (returns) comeBack?.(success);
  };
  return behave(world, {
    pay: then(() => page.pay('accepted'), true),
    refuse: then(page.cancel, false),
    patienceMs: 9 * MINUTE,
    onCancellation: comeBack ? null : racing(world, world.lyra, 'Charge/PaymentOrder/Cancel'),
  });
}

/** Someone answers each request that the card terminal shows, whether or not the till is still listening. */
export function attendCardTerminal(world) {
  const { cardTerminal, random, time } = world;
  cardTerminal.onChange(() => {
    const operation = cardTerminal.pending();
    if (!operation || world.atCardTerminal) return;
    world.atCardTerminal = true;
    world.witness.fileSlip(operation);
    const answer = random.weighted({ accept: 88, refuse: 6, pressRed: 5, timeOut: 1 });
    time.after(
      answer === 'timeOut' ? 150 * SECOND : random.between(50, random.pick([400, 400, 4000])),
      () => {
        world.atCardTerminal = false;
        if (!cardTerminal.pending()) return;
        if (world.suffers('card terminal: reply lost', 0.04)) cardTerminal.dropNext('after');
        cardTerminal[answer]();
      },
    );
  });
}
