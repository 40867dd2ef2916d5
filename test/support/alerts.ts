import { expect, onTestFinished } from 'vitest';
import { EVENT_TYPES } from '../../shared/alerts/events.ts';
import { createMailbox } from '../../simulator/mailbox/index.ts';
import { startBookingSystem } from './booking-system.ts';
import { openCardTill } from './cards.ts';
import { MAIL_ADDRESSES } from './site.ts';

/** Shorter than a delivery's time-out, which must not run out while real sockets are at work. */
const STEP_MS = 20_000;

/** A terminal with an SMTP server and a booking system on loopback. */
export async function openWithAlerts({ mail = {}, ...config } = {}, open = openCardTill) {
  const mailbox = createMailbox();
  const { close, ...access } = await mailbox.listen();
  const settings = mail && { ...access, ...MAIL_ADDRESSES, ...mail };
  const terminal = await open({ ...config, mail: settings });
  // These go first, so that the terminal does not wait for a call that a test left hanging.
  onTestFinished(close);
  const booking = await startBookingSystem(onTestFinished);

  const asManager = (name, input = {}) => terminal.app().call('manager', { name, input });
  function office(name, input) {
    const reply = asManager(name, input);
    if (!reply.ok) throw new Error(`${name} was refused: ${JSON.stringify(reply.problem)}`);
    return reply.value;
  }
  const history = () => office('alerts.history', { before: null, failedOnly: false });
  const isDue = ({ status, nextAt, resending }) =>
    resending || (status === 'waiting' && (nextAt ?? 0) <= terminal.clock.now());
  const addRule = (events, action, conditions = []) =>
    office('alerts.save-rule', { id: null, enabled: true, events, conditions, action }).secret;

  /** Resolves once each delivery that is due has had its try. */
  async function delivered() {
    await expect.poll(() => terminal.clock.pass().then(() => history().filter(isDue))).toEqual([]);
  }

  return Object.assign(terminal, {
    mailbox,
    mailSettings: settings,
    unplugMailbox: close,
    booking,
    office,
    problemOf: (name, input) => asManager(name, input).problem,
    history,
    addRule,
    delivered,
    /** Returns the rule's secret. */
    callOn: (events = EVENT_TYPES, conditions = []) =>
      addRule(events, { kind: 'webhook', url: booking.url }, conditions),
    changeRule: (id, changes) =>
      office('alerts.save-rule', {
        ...office('alerts.rules').rules.find((rule) => rule.id === id),
        ...changes,
      }),
    async wait(ms) {
      await delivered();
      for (let left = ms; left > 0; left -= STEP_MS) {
        await terminal.clock.pass(Math.min(left, STEP_MS));
        await delivered();
      }
    },
    /** What the booking system has been told since this was last asked. */
    async told() {
      await delivered();
      const events = booking.events().map(({ type, data }) => ({ type, ...data }));
      booking.calls.length = 0;
      return events;
    },
    mails: () => delivered().then(mailbox.mails),
  });
}
