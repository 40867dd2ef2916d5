import { type ReactNode, useState } from 'react';
import type { AnyTerms, Edited } from '../../../shared/contract/prices.ts';
import { EVERY_PRODUCT, PRICE_LIMITS, type Reduction } from '../../../shared/price-terms.ts';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { partsOf, Select, TextField } from '../../ui/fields.tsx';
import { DayField } from '../parts/parts.tsx';
import { ScopeField } from './choices.tsx';
import { type Editing, TermsDialog } from './terms-dialog.tsx';
import { readReduction, typedFigure } from './typed.ts';

export function PromotionDialog(editing: Editing<Edited<'promotion'>>): ReactNode {
  const { promotions: text, rules, ...words } = useTexts().prices;
  const { currency } = useView('terminal').shop;
  const { saved } = editing;
  const [draft, setDraft] = useState({
    code: saved?.code ?? '',
    products: saved?.products ?? EVERY_PRODUCT,
    from: saved?.from ?? null,
    until: saved?.until ?? null,
    kind: saved?.off.kind ?? 'percent',
    figure: saved ? typedFigure(saved.off, currency) : '',
    uses: String(saved?.uses ?? ''),
  });
  const part = partsOf(draft, setDraft);

  function read(): AnyTerms {
    const { kind, figure, uses, ...rest } = draft;
    const off = readReduction(kind, figure, currency);
    return { kind: 'promotion', value: { ...rest, off, uses: uses === '' ? null : Number(uses) } };
  }

  return (
    <TermsDialog {...editing} kind="promotion" title={saved?.code ?? text.add} read={read}>
      <div className="fields">
        <TextField label={text.code} required maxLength={30} {...part('code')} />
        <TextField
          label={text.uses}
          type="number"
          min={1}
          max={PRICE_LIMITS.uses}
          placeholder={text.unlimited}
          {...part('uses')}
        />
        <Select
          label={rules.effect}
          names={{ percent: rules.effects.percent, amount: rules.effects.amount }}
          value={draft.kind}
          onChange={(kind) => setDraft({ ...draft, kind: kind as Reduction['kind'], figure: '' })}
        />
        <TextField label={rules.values[draft.kind]} required inputMode="decimal" {...part('figure')} />
        <DayField label={words.from} day={draft.from} onChange={part('from').onChange} />
        <DayField label={words.until} day={draft.until} onChange={part('until').onChange} />
      </div>
      <ScopeField label={words.scope.title} names={editing.names} {...part('products')} />
    </TermsDialog>
  );
}
