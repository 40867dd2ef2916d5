import { expect, test } from 'vitest';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { lastSetback, merge } from '../../payments/lyra/ledger.ts';
import { outcomeOf, restTransaction } from './transaction.ts';

const REST = {
  uuid: 'u',
  operationType: 'DEBIT',
  detailedStatus: 'REFUSED',
  status: 'UNPAID',
  amount: 990,
  currency: 'EUR',
};
const withCard = (cardDetails, rest = {}) =>
  restTransaction.parse({ ...REST, transactionDetails: { cardDetails, ...rest } });

test.each([
  ['authorised', 'AUTHORISED AUTHORISED_TO_VALIDATE PRE_AUTHORISED PRE_AUTHORIZED CAPTURE_PENDING'],
  ['captured', 'CAPTURED'],
  ['scheduled', 'WAITING_AUTHORISATION WAITING_AUTHORISATION_TO_VALIDATE'],
  [
    'pending',
    'INITIAL UNDER_VERIFICATION WAITING_FOR_PAYMENT SUSPENDED PARTIALLY_AUTHORISED REFUND_TO_RETRY',
  ],
  ['refused', 'REFUSED ABANDONED ACCEPTED'],
  ['undone', 'CANCELLED EXPIRED CAPTURE_FAILED'],
  ['unknown', 'PAID SOMETHING_NEW constructor'],
])('these statuses are %s: %s', (outcome, statuses) => {
  expect([...new Set(statuses.split(' ').map(outcomeOf))]).toEqual([outcome]);
});

test('each authorisation code of the guide, and each ending, has a sentence of its own', () => {
  const refusals = ['3', '05', '51', '56', '57', '59', '60', '81', '42'].map((authorizationResult) =>
    withCard({ authorizationResponse: { authorizationResult } }),
  );
  const endings = ['ABANDONED', 'ACCEPTED', 'CANCELLED', 'EXPIRED', 'CAPTURE_FAILED'].map((status) => ({
    ...withCard({}),
    status,
  }));
  const sentences = [...refusals, ...endings].map((transaction) =>
    explainPayment(lastSetback([transaction]), 'fr'),
  );
  expect(new Set([...sentences, explainPayment('?', 'fr')]).size).toBe(sentences.length + 1);
  expect(sentences[8]).toBe('La banque du client a refusé le paiement.');
});

test('the card’s details are kept, and a full card number is not', () => {
  const card = {
    effectiveBrand: 'VISA',
    pan: '4970100000000014',
    authorizationResponse: { authorizationNumber: '3fe205' },
    authenticationResponse: { value: { status: 'SUCCESS' } },
  };
  expect(
    withCard(card, { fraudManagement: { riskControl: [{ name: 'CARD_FRAUD', result: 'OK' }] } }).card,
  ).toEqual({
    cardBrand: 'VISA',
    holder: '497010XXXXXX0014',
    authorization: '3fe205',
    threeDSecure: 'SUCCESS',
    risk: 'CARD_FRAUD=OK',
  });
});

test('details that are null or odd hide no payment', () => {
  expect(
    withCard({ pan: null, authorizationResponse: null, threeDSResponse: [] }, { fraudManagement: 3 }),
  ).toMatchObject({ uuid: 'u', amount: 990 });
});

test.each([
  ['an expiry before the capture', 'PSP_508', { expiryMonth: 8 }, 'expired'],
  ['a capture on the card’s last day', 'PSP_003', { expiryMonth: 9 }, undefined],
  ['a purged token', 'PSP_036', {}, 'purged'],
  ['a bank’s refusal of an expired card', 'ACQ_001', { expiryMonth: 8 }, undefined],
])('a REST refusal that shows %s, with %s and %j, has the card fault %s', (_, errorCode, expiry, fault) => {
  const cardDetails = { expiryYear: 2026, expectedCaptureDate: '2026-09-30T22:00:00+00:00', ...expiry };
  expect(restTransaction.parse({ ...REST, errorCode, transactionDetails: { cardDetails } }).cardFault).toBe(
    fault,
  );
});

test('a refusal keeps its card fault, whichever news of it comes first', () => {
  const [bare, explained] = [withCard({}), { ...withCard({}), cardFault: 'purged' as const }];
  expect([merge([], [bare, explained]), merge([], [explained, bare])].map(lastSetback)).toEqual([
    'CARD_REFUSED_PURGED',
    'CARD_REFUSED_PURGED',
  ]);
});
