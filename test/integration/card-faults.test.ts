import { describe, expect, test } from 'vitest';
import { openWithAlerts } from '../support/alerts.ts';
import { altered } from '../support/altered-notification.ts';
import { openPassTill } from '../support/customers.ts';

const causes = (till) => till.subscription().periods.flatMap(({ cause }) => cause ?? []);
const cardState = (till) => till.file().cards[0].state;

async function subscribed(news, terms) {
  const till = await openWithAlerts({ news }, openPassTill);
  till.addRule(['subscription.refused'], { kind: 'buyer' });
  await till.subscribe(terms);
  return till;
}

describe.each(['polling', 'form', 'rest'])('learning by %s', (news) => {
  test('the debit of an expired card is refused for that cause, and replacing the card mends it', async () => {
    const till = await subscribed(news, { expiry: '07/26' });
    await till.liveUntil('2026-08-15', till.delivered);
    expect([causes(till), cardState(till)]).toEqual([['CARD_REFUSED_OUT_OF_DATE'], 'expired']);
    const [{ text }] = await till.mails();
    expect(text).toContain('Votre carte est expirée');
    expect(text).not.toContain('banque');
    await till.saveCard({ token: till.subscription().token, expiry: '12/29' });
    await till.liveUntil('2026-09-15', till.delivered);
    expect([cardState(till), till.states()[2]]).toEqual(['valid', 'paid']);
  });
});

describe('a debit that is refused with error 107', () => {
  async function refused() {
    const till = await subscribed('form', { expiry: '12/28' });
    till.lyra.refuseToken(till.subscription().token);
    await till.liveUntil('2026-08-14', till.delivered);
    const { body } = till.lyra.notifications().at(-1);
    const purge = { vads_trans_uuid: 'purged', vads_payment_error: '107', vads_auth_result: '' };
    const tell = () => till.post(altered(body, { ...purge, vads_recurrence_number: '2' }));
    return { till, tell };
  }

  test('kills the saved card at once, and not its subscription', async () => {
    const { till, tell } = await refused();
    expect(cardState(till)).toBe('valid');
    await tell();
    expect([cardState(till), till.subscription().status]).toEqual(['dead', 'active']);
    expect(causes(till)).toContain('CARD_REFUSED_PURGED');
    expect((await till.mails()).at(-1).text).toContain('Votre carte n’est plus enregistrée');
  });

  test('leaves alone a card that has replaced the refused one', async () => {
    const { till, tell } = await refused();
    await till.saveCard({ token: till.subscription().token, expiry: '12/29' });
    await tell();
    expect(cardState(till)).toBe('valid');
  });
});
