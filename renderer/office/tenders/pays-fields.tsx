import { type ReactNode, useState } from 'react';
import type { TenderTerms } from '../../../shared/own-tender.ts';
import { useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { type Edits, TextField } from '../../ui/fields.tsx';

type Pays = NonNullable<TenderTerms['pays']>;

const FOUND_SHOWN = 8;

/** The categories and the single products that a tender pays for. */
export function PaysFields({ value: pays, onChange }: Edits<Pays>): ReactNode {
  const text = useTexts().tenders.form;
  const { categories } = useView('terminal');
  const [query, setQuery] = useState('');
  const browsed = useAnswer('catalog.browse', { query, category: null }, { pauseMs: 150 });
  const products = browsed?.ok ? browsed.value.products : [];
  const found = query.trim() === '' ? [] : products.slice(0, FOUND_SHOWN).map(({ sku }) => sku);

  function toggles(list: keyof Pays, offered: string[], nameOf = (item: string): string => item): ReactNode {
    const chosen = pays[list];
    const toggled = (item: string): string[] =>
      chosen.includes(item) ? chosen.filter((each) => each !== item) : [...chosen, item];
    return (
      <div className="row">
        {[...new Set([...offered, ...chosen])].map((item) => (
          <Button
            key={item}
            aria-pressed={chosen.includes(item)}
            onPress={() => onChange({ ...pays, [list]: toggled(item) })}
          >
            {nameOf(item)}
          </Button>
        ))}
      </div>
    );
  }

  return (
    <>
      {categories.length + pays.categories.length > 0 && (
        <fieldset className="field">
          <legend>{text.categories}</legend>
          {toggles('categories', categories)}
        </fieldset>
      )}
      <TextField label={text.find} maxLength={200} value={query} onChange={setQuery} />
      {toggles('skus', found, (sku) => products.find((product) => product.sku === sku)?.name ?? sku)}
    </>
  );
}
