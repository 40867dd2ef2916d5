import type { CustomerFile, SavedCard } from '../../shared/contract/customers.ts';
import { useViewPart } from '../core/connection.ts';
import { useAnswer } from '../core/use-answer.ts';

/** Kept up to date. Null until it is read, and once it is erased. */
export function useCustomer(id: string): CustomerFile | null {
  const edition = useViewPart('customers', (customers) => customers.edition);
  const answer = useAnswer('customer.show', { id }, { edition });
  return answer?.ok ? answer.value : null;
}

export function cardName({ brand, number }: SavedCard, unnamed: string): string {
  return number === '' ? unnamed : `${brand || unnamed} •••• ${number.slice(-4)}`;
}
