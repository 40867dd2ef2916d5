import type { Customer } from '../../../shared/contract/customers.ts';
import { deleteDocument, readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';

// Receipts and requests name a person, not their file, so an erasure needs their former details too.

export type Details = Pick<Customer, 'firstName' | 'lastName' | 'email' | 'phone'>;

function documentOf(customerId: string): string {
  return `former-details ${customerId}`;
}

function detailsOf({ firstName, lastName, email, phone }: Details): Details {
  return { firstName, lastName, email, phone };
}

export function formerDetails(store: Store, customerId: string): Details[] {
  return readDocument<Details[]>(store, documentOf(customerId)) ?? [];
}

/** Keeps a customer's old details. Call it in the transaction that changes their file. */
export function keepFormerDetails(store: Store, before: Customer, after: Details): void {
  const former = formerDetails(store, before.id);
  const replaced = detailsOf(before);
  if ([detailsOf(after), ...former].some((each) => JSON.stringify(each) === JSON.stringify(replaced))) return;
  writeDocument(store, documentOf(before.id), [...former, replaced]);
}

export function dropFormerDetails(store: Store, customerId: string): void {
  deleteDocument(store, documentOf(customerId));
}

export function replaceFormerDetails(store: Store, customerId: string, former: Details[]): void {
  if (former.length > 0) writeDocument(store, documentOf(customerId), former);
  else dropFormerDetails(store, customerId);
}
