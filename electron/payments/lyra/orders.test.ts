import { expect, test } from 'vitest';
import { traitsOf } from '../../../shared/means.ts';
import { PAGE_PAYABLE_MS } from './orders.ts';

test('a card payment that the till gave up lingers for as long as Lyra’s page can be paid', () => {
  expect(traitsOf('card-form').lingersMs).toBe(PAGE_PAYABLE_MS);
  expect(traitsOf('card-link').lingersMs).toBe(PAGE_PAYABLE_MS);
});
