import { expect, test } from 'vitest';
import { COMMANDS } from '../../shared/contract/commands.ts';
import { CASHIER, MANAGER_PIN } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';

/** Each role may send its own commands and those of the roles above it. A new command needs a decision here. */
const FIRST_ALLOWED = {
  display: { system: 'ping' },
  kiosk: {
    kiosk:
      'add show pay scan prefer stay show-tickets have-tickets receipt ask-email mail-receipt leave unlock calendar pick-slot pick-day provenance set-category set-promotion',
    recovery: 'unlock',
  },
  locked: { control: 'scan unlock', staff: 'sign-in lock', system: 'take-scanner', till: 'set-language' },
  cashier: {
    activity: 'list',
    alerts: 'mail-receipt',
    badge: 'show search products name block',
    lookup: 'code',
    basket:
      'add top-up add-free-amount set-quantity step-quantity set-visit hold-places set-discount set-category set-customer set-promotion set-group receive-group',
    booking: 'list save remove quote total',
    invoice: 'pockets payments list issue file mail settle',
    organisation: 'find read',
    card: 'register remove pay leave',
    catalog: 'browse',
    closing: 'list show print explain',
    control: 'turn let-in',
    customer: 'find show save',
    day: 'open move-cash report print-report close',
    deposit: 'take capture release',
    'follow-up': 'list refresh hand-over close',
    history: 'find search story',
    office: 'scan',
    overview: 'terminals',
    payment: 'start abandon cancel-all hand-back acknowledge-give-back',
    print: 'receipt order tickets payment-slip again discard open-drawer',
    refund: 'plan',
    request: 'send',
    review: 'list',
    sale: 'list-parked park resume abandon complete-free set-provenance',
    slot: 'calendar roll print-roll bookings move hand-over',
    staff: 'stay',
    subscription: 'products plan start cancel pay-period pass print-pass',
    tender: 'list to-count',
    till: 'scan type-quantity dismiss-scan-problem show select-line next-customer',
    training: 'stop',
    zone: 'correct group undo log',
  },
  manager: {
    acceptance: 'read start answer type skip report',
    activity: 'save remove',
    alerts:
      'received rules save-rule renew-secret remove-rule template preview save-template history resend acknowledge',
    badge: 'unblock replace owed learn-reader',
    accounts: 'export',
    attendance: 'read export log',
    clock: 'confirm',
    invoice: 'standing undo-payment',
    organisation: 'save remove',
    regie: 'read remit remittances slip day statement',
    terms: 'read save',
    customer: 'export erase',
    'customer-import': 'plan apply',
    data: 'verify accept-rollback back-up archive support-bundle',
    figures: 'read export',
    file: 'send fetch',
    history: 'actions',
    overview: 'day',
    payouts: 'read fetch import export original deal-with reopen',
    price: 'read save remove adopt raise preview uses',
    product:
      'save remove put-first move move-category rename-category keep-picture plan-import import export',
    recovery: 'list plan restore',
    refund: 'make',
    review: 'settle-payment settle-give-back settle-restored validate resend-mails dismiss at-shop',
    settings: 'read test save devices folders restore',
    slot: 'cancel',
    site: 'read invite invited print-code preview join rename revoke confirm file-away forget-buyer retire tokens grant-token revoke-token',
    staff: 'save remove',
    stock: 'list totals moves export begin sheet scan set discard commit',
    subscription: 'dismiss-unheard',
    tender: 'save remove',
    training: 'start',
    update: 'look install',
    zone: 'save remove',
  },
};

/** These two stand apart from that ladder. */
const ASIDE = {
  occupancy: ['system.ping'],
  gate: ['system.ping', 'system.take-scanner', 'control.scan', 'control.unlock'],
};

function allowedTo(role) {
  if (ASIDE[role]) return ASIDE[role];
  const roles = Object.keys(FIRST_ALLOWED);
  return roles
    .slice(0, roles.indexOf(role) + 1)
    .flatMap((each) => Object.entries(FIRST_ALLOWED[each]))
    .flatMap(([topic, verbs]) => verbs.split(' ').map((verb) => `${topic}.${verb}`));
}

test('each command is open to the roles that need it, and refused to the others', async () => {
  const computer = { updater: { fetch: async () => null } };
  const [till, kiosk] = [await openTerminal({ computer }), await openTerminal({ duty: 'kiosk' })];
  function expectRole(role, terminal, window, managerPin) {
    // The role is checked before the input, so that no command runs.
    const answers = Object.keys(COMMANDS).map((name) => [
      name,
      terminal.app().call(window, { name, input: 'unreadable', managerPin }).problem?.code,
    ]);
    const refused = Object.keys(COMMANDS).map((name) => [name, role === 'locked' ? 'locked' : 'forbidden']);
    const allowed = allowedTo(role).map((name) => [name, 'bad-input']);
    expect(Object.fromEntries(answers), role).toEqual(Object.fromEntries([...refused, ...allowed]));
  }
  function signIn(name, pin) {
    till.do('staff.sign-in', {
      id: till.views().session.staff.find((member) => member.name === name).id,
      pin,
    });
  }

  expectRole('cashier', till, 'cashier');
  signIn('Responsable', MANAGER_PIN);
  expectRole('manager', till, 'cashier');
  // Only a cashier can borrow a manager's PIN.
  expectRole('display', till, 'display', MANAGER_PIN);
  till.do('staff.lock');
  expectRole('locked', till, 'cashier', MANAGER_PIN);
  expectRole('kiosk', kiosk, 'kiosk', MANAGER_PIN);
  expectRole('occupancy', till, 'occupancy', MANAGER_PIN);
  expectRole('gate', await openTerminal({ duty: 'gate' }), 'gate', MANAGER_PIN);
  signIn(CASHIER.name, CASHIER.pin);
  expectRole('cashier', till, 'cashier');
  expect(allowedTo('manager')).toHaveLength(Object.keys(COMMANDS).length);
});
