import { type ReactNode, useState } from 'react';
import type { Edited } from '../../../shared/contract/prices.ts';
import type { CustomerCategory } from '../../../shared/price-terms.ts';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Checkbox, partsOf, TextField } from '../../ui/fields.tsx';
import { ConditionsFields } from '../parts/conditions-fields.tsx';
import { type Editing, TermsDialog } from './terms-dialog.tsx';

export function CategoryDialog(editing: Editing<Edited<'customer-category'>>): ReactNode {
  const text = useTexts().prices;
  const [draft, setDraft] = useState<CustomerCategory>(
    editing.saved ?? { name: '', kiosk: false, conditions: {} },
  );
  const hasShop = useView('terminal').features.includes('shop');
  const part = partsOf(draft, setDraft);
  return (
    <TermsDialog
      {...editing}
      kind="customer-category"
      title={editing.saved?.name ?? text.categories.add}
      read={() => ({ kind: 'customer-category', value: draft })}
    >
      <TextField label={text.name} required maxLength={30} {...part('name')} />
      <Checkbox
        label={text.categories[hasShop ? 'kioskAndShop' : 'kiosk']}
        checked={draft.kiosk}
        onChange={part('kiosk').onChange}
      />
      {draft.kiosk && <ConditionsFields {...part('conditions')} />}
    </TermsDialog>
  );
}
