import type { ReactNode } from 'react';
import type { Buyer } from '../../../shared/organisation.ts';
import { useTexts } from '../../text/use-text.ts';
import { type Edits, TextField } from '../../ui/fields.tsx';

const LENGTHS: Record<keyof Buyer, number> = {
  ...{ name: 100, street: 120, postcode: 12, city: 60, country: 2, email: 254 },
  ...{ siret: 30, vatNumber: 30, serviceCode: 100 },
};

/** The fields of whoever an invoice is made out to. */
export function BuyerFields<Whole extends Buyer>({
  value,
  onChange,
  children,
}: Edits<Whole> & { children?: ReactNode }): ReactNode {
  const text = useTexts().groups.file;
  return (
    <div className="fields roomy">
      {(Object.keys(LENGTHS) as (keyof Buyer)[]).map((name) => (
        <TextField
          key={name}
          label={text[name]}
          maxLength={LENGTHS[name]}
          required={name === 'name' || name === 'country'}
          value={value[name]}
          onChange={(typed) => onChange({ ...value, [name]: typed })}
        />
      ))}
      {children}
    </div>
  );
}
