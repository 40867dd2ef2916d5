import { type Account, type Buyer, isSiret, type Organisation } from '../../../shared/organisation.ts';
import type { Named } from '../../../shared/price-terms.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { isEmail } from '../../../shared/text.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { listTerms, readTerms } from '../../site/terms.ts';

export function requireGroups({ settings }: Books): void {
  if (!settings.features?.groups) throw new Refusal('groups-off');
}

export function openOrganisations(store: Store): Named<Organisation>[] {
  return listTerms(store, 'organisation')
    .filter(({ closed }) => !closed)
    .sort((a, b) => a.name.localeCompare(b.name, 'fr'));
}

export function loadOrganisation(store: Store, id: string): Named<Organisation> {
  const file = readTerms(store, 'organisation', id);
  if (!file) throw new Refusal('not-found');
  return { ...file, id };
}

export function accountOf({ id, name, prices, needsOrder }: Named<Organisation>): Account {
  return { id, name, prices, needsOrder };
}

/** An invoice never changes, so a slip of the finger is caught before one is made. */
export function requireSoundBuyer({ siret, vatNumber, email }: Buyer): void {
  if (siret && !isSiret(siret)) throw new Refusal('siret-invalid', siret);
  if (vatNumber && !/^[A-Z]{2}[\dA-Z]{2,12}$/.test(vatNumber))
    throw new Refusal('vat-number-invalid', vatNumber);
  if (email && !isEmail(email)) throw new Refusal('email-invalid', email);
}
