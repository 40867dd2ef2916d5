import type { ReactNode } from 'react';
import type { Buyer } from '../../../shared/organisation.ts';
import { useTexts } from '../../text/use-text.ts';
import { type Edits, TextField } from '../../ui/fields.tsx';

const LENGTHS: Record<keyof Buyer, number> = {
  ...{ name: 100, street: 120, postcode: 12, city: 60, country: 2, email: 254 },
  ...{ siret: 30, vatNumber: 30, serviceCode: 100 },
};

const ALWAYS: (keyof Buyer)[] = ['name', 'country'];
const ADDRESS: (keyof Buyer)[] = ['street', 'postcode', 'city'];

/** The fields of whoever an invoice is made out to. A file can wait for its address, but an invoice made `now` cannot. */
export function BuyerFields<Whole extends Buyer>({
  value,
  onChange,
  now = false,
  children,
}: Edits<Whole> & { now?: boolean; children?: ReactNode }): ReactNode {
  const {
    groups: { file: text },
    invoices,
  } = useTexts();
  const required = now ? [...ALWAYS, ...ADDRESS] : ALWAYS;
  return (
    <div className="fields roomy">
      {(Object.keys(LENGTHS) as (keyof Buyer)[]).map((name) => (
        <TextField
          key={name}
          label={now && !required.includes(name) ? invoices.optional(text[name]) : text[name]}
          maxLength={LENGTHS[name]}
          required={required.includes(name)}
          value={value[name]}
          onChange={(typed) => onChange({ ...value, [name]: typed })}
        />
      ))}
      {children}
    </div>
  );
}
