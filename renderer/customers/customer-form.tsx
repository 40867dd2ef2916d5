import { type ReactNode, useState } from 'react';
import { customerAsRead } from '../../shared/contract/as-read.ts';
import type { Customer } from '../../shared/contract/customers.ts';
import { LANGUAGE_NAMES } from '../../shared/language.ts';
import { ask, useView } from '../core/connection.ts';
import { useTexts } from '../text/use-text.ts';
import { Checkbox, partsOf, Select, TextField } from '../ui/fields.tsx';
import { Form } from '../ui/form.tsx';
import { Notice } from '../ui/notice.tsx';
import type { Work } from '../ui/use-submit.ts';

const BLANK = { firstName: '', lastName: '', email: '', phone: '', language: 'fr', consentAt: null } as const;
const LENGTHS = { firstName: 63, lastName: 63, email: 150, phone: 32 };

interface Props {
  customer: Customer | null;
  onSaved(id: string): void;
}

/** The form keeps to the customer as they were when it opened, until it is asked for a later version. */
export function CustomerForm({ customer, onSaved }: Props): ReactNode {
  const [opened, setOpened] = useState(customer);
  return (
    <Fields
      key={opened && customerAsRead(opened)}
      customer={opened}
      onSaved={onSaved}
      onReload={() => setOpened(customer)}
    />
  );
}

function Fields({ customer, onSaved, onReload }: Props & { onReload(): void }): ReactNode {
  const text = useTexts().customers.form;
  const { prices } = useTexts();
  const [draft, setDraft] = useState<Customer>(() => customer ?? { ...BLANK, id: crypto.randomUUID() });
  const [consent, setConsent] = useState(draft.consentAt !== null);
  const { id, firstName, lastName, email, phone, language } = draft;
  const keepsCards = useView('terminal').methods.includes('card-form');
  const { categories } = useView('prices');
  const category = categories.find((each) => each.id === draft.category)?.id ?? null;
  const read = customer ? customerAsRead(customer) : undefined;
  const save: Work = () =>
    ask('customer.save', { id, firstName, lastName, email, phone, language, consent, category, read });

  const part = partsOf(draft, setDraft);
  const field = (name: keyof typeof LENGTHS, required = false): ReactNode => (
    <TextField label={text[name]} maxLength={LENGTHS[name]} required={required} {...part(name)} />
  );
  return (
    <Form action={text.save} send={save} onReload={onReload} onDone={() => onSaved(id)}>
      <div className="fields">
        {field('firstName')}
        {field('lastName', true)}
        {field('email', consent)}
        {field('phone')}
        <Select label={text.language} names={LANGUAGE_NAMES} {...part('language')} />
        {categories.length > 0 && (
          <Select
            label={prices.customerCategory}
            names={{
              '': prices.usual,
              ...Object.fromEntries(categories.map((each) => [each.id, each.name])),
            }}
            value={category ?? ''}
            onChange={(chosen) => setDraft({ ...draft, category: chosen || undefined })}
          />
        )}
      </div>
      {(keepsCards || draft.consentAt !== null) && (
        <Checkbox label={text.consent} checked={consent} onChange={setConsent} />
      )}
      {!consent && draft.consentAt !== null && <Notice tone="warning">{text.withdrawn}</Notice>}
    </Form>
  );
}
