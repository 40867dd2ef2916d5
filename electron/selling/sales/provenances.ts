import { PROVENANCE } from '../../../shared/attendance.ts';
import type { Buyer } from '../../../shared/organisation.ts';
import type { Books } from '../../platform/core/core.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { pageTerms } from '../../site/terms.ts';

const RECALLED = 100;
const OFFERED = 3;

const lastAnswers = (store: Store): string[] => readDocument<string[]>(store, 'provenances') ?? [];

/** No French postcode begins with two zeros, but a made-up address does. */
const isReal = (provenance: string): boolean => PROVENANCE.test(provenance) && !provenance.startsWith('00');

/** An organisation's file answers the question for its groups. */
export function provenanceOf({ country, postcode }: Buyer): string | undefined {
  return [country === 'FR' ? postcode : country].find(isReal);
}

export function recallProvenance(store: Store, provenance: string): void {
  writeDocument(store, 'provenances', [provenance, ...lastAnswers(store)].slice(0, RECALLED));
}

/** The answers that one touch gives: this terminal's commonest, or the site's own postcode. Null if nobody is asked. */
export function usualProvenances({ store, settings }: Pick<Books, 'store' | 'settings'>): string[] | null {
  if (!settings.features?.attendance || !pageTerms(store, 'survey').asks) return null;
  const own = /\b\d{5}\b/.exec(settings.shop.address) ?? [];
  return [...Map.groupBy([...lastAnswers(store), ...own].filter(isReal), (answer) => answer)]
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, OFFERED)
    .map(([answer]) => answer)
    .sort();
}
