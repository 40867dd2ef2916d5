import { readDocument, writeDocument } from '../../../platform/store/documents.ts';
import type { Store } from '../../../platform/store/store.ts';
import { noteEdit } from '../../../site/records.ts';

export function alertsEdition(store: Store): number {
  return readDocument<number>(store, 'alerts-edition') ?? 0;
}

/** Tells the screens and the site that a rule or a template has changed. */
export function noteAlertsChange(store: Store, kind: 'rule' | 'template', id: string): void {
  writeDocument(store, 'alerts-edition', alertsEdition(store) + 1);
  noteEdit(store, kind, id);
}
