import type { Customer } from '../../../shared/contract/customers.ts';
import { searchForm } from '../../../shared/text.ts';
import { phoneForms } from '../memberships/phone-forms.ts';
import type { CustomerRow, Person } from './row.ts';

// Who each row is about: within the file first, then among the customers that the site has.

type Details = Omit<Person, 'reference'>;

/** One person of the file, with all their rows. */
export interface Holder extends Details {
  rows: CustomerRow[];
}

/** A name is the same in one column or two, and in either order. */
function nameKey({ lastName, firstName }: Details): string {
  const whole = `${lastName} ${firstName}`;
  return searchForm(whole).split(' ').filter(Boolean).sort().join(' ') || whole.trim();
}

function contactsOf({ email, phone }: Details): string[] {
  return [email.toLowerCase(), phoneForms(phone.replace(/\D/g, ''))[0] ?? ''].filter(Boolean);
}

/** Of some namesakes, the one with the same address or number, or else one of whom nothing says otherwise. */
function likeliest<Known extends Details>(namesakes: Known[], person: Details): Known | undefined {
  const contacts = contactsOf(person);
  const both = (a: string, b: string): boolean => a !== '' && b !== '';
  return (
    namesakes.find((other) => contactsOf(other).some((contact) => contacts.includes(contact))) ??
    namesakes.find((other) => !both(other.email, person.email) && !both(other.phone, person.phone))
  );
}

export function completed<Known extends Details>(known: Known, { email, phone }: Details): Known {
  return { ...known, email: known.email || email, phone: known.phone || phone };
}

/** Gathers rows by the customer's number or, without one, by name. A row that names nobody belongs to no holder. */
export function holdersAmong(rows: CustomerRow[]): Holder[] {
  const holders: Holder[] = [];
  const byReference = new Map<string, Holder>();
  const byName = new Map<string, Holder[]>();
  const named = Map.groupBy(rows, ({ person }) => nameKey(person) !== '');
  for (const row of named.get(true) ?? []) {
    const { reference, ...details } = row.person;
    const name = nameKey(details);
    const namesakes = byName.get(name) ?? [];
    const known = reference ? byReference.get(reference) : likeliest(namesakes, details);
    if (known && nameKey(known) !== name)
      row.fault('reference', 'reference-two-names', String(known.rows[0]?.number));
    else if (known) Object.assign(known, completed(known, details)).rows.push(row);
    else {
      const holder = {
        ...details,
        rows: [row],
        ...(!details.lastName && { lastName: details.firstName, firstName: '' }),
      };
      holders.push(holder);
      byName.set(name, namesakes);
      namesakes.push(holder);
      if (reference) byReference.set(reference, holder);
    }
  }
  for (const row of named.get(false) ?? []) {
    const holder = byReference.get(row.person.reference);
    if (holder) holder.rows.push(row);
    else if (contactsOf(row.person).length > 0) row.fault('lastName', 'value-missing');
  }
  return holders;
}

/**
 * Finds each holder among the site's customers, none of whom stands for two. `cardHolderIds` gives those who already
 * hold one of the holder's cards.
 */
export function matchCustomers(
  holders: Holder[],
  customers: Customer[],
  cardHolderIds: (holder: Holder) => (string | null | undefined)[],
): Map<Holder, Customer> {
  const free = Map.groupBy(customers, nameKey);
  const matches = new Map<Holder, Customer>();
  const hasContact = (holder: Holder): boolean => contactsOf(holder).length > 0;
  const passes: ((holder: Holder, namesakes: Customer[]) => Customer | undefined)[] = [
    (holder, namesakes) => namesakes.find(({ id }) => cardHolderIds(holder).includes(id)),
    (holder, namesakes) => (hasContact(holder) ? likeliest(namesakes, holder) : undefined),
    (holder, namesakes) => likeliest(namesakes, holder),
  ];
  for (const find of passes)
    for (const holder of holders) {
      const namesakes = matches.has(holder) ? [] : (free.get(nameKey(holder)) ?? []);
      const customer = find(holder, namesakes);
      if (!customer) continue;
      matches.set(holder, customer);
      namesakes.splice(namesakes.indexOf(customer), 1);
    }
  return matches;
}
