import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Period } from '../../../shared/activity.ts';
import type { Edited } from '../../../shared/contract/prices.ts';
import { formatMinutes } from '../../../shared/moment.ts';
import { type Currency, parseMoney } from '../../../shared/money.ts';
import {
  type Effect,
  EVERY_PRODUCT,
  PRICE_LIMITS,
  type PriceRule,
  type ProductScope,
} from '../../../shared/price-terms.ts';
import { QUANTITY_MAX } from '../../../shared/pricing.ts';
import { useView } from '../../core/connection.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { type Edits, partsOf, Select, TextField } from '../../ui/fields.tsx';
import { DayField } from '../parts/parts.tsx';
import { ScopeField, Several } from './choices.tsx';
import { type Editing, TermsDialog } from './terms-dialog.tsx';
import { readReduction, readTime, typedFigure } from './typed.ts';
import { nameWeekday } from './words.ts';

interface Draft extends Omit<PriceRule, 'hours' | 'minimum' | 'effect'> {
  kind: Effect['kind'];
  figure: string;
  of: ProductScope;
  from: string;
  until: string;
  minimum: string;
}

function draftOf(rule: PriceRule | null, currency: Currency): Draft {
  const {
    name = '',
    products = EVERY_PRODUCT,
    customerCategories = [],
    weekdays = [],
    periods = [],
    hours,
    effect,
  } = rule ?? {};
  return {
    ...{ name, products, customerCategories, weekdays, periods },
    kind: effect?.kind ?? 'price',
    figure: effect ? typedFigure(effect, currency) : '',
    of: effect?.kind === 'free' ? effect.of : EVERY_PRODUCT,
    from: hours ? formatMinutes(hours.from) : '',
    until: hours ? formatMinutes(hours.until) : '',
    minimum: String(rule?.minimum ?? 1),
  };
}

function effectOf({ kind, figure, of }: Draft, currency: Currency): Effect {
  if (kind === 'free') return { kind, per: Number(figure), of };
  if (kind === 'price' || kind === 'extra') return { kind, amount: parseMoney(figure, currency) };
  return readReduction(kind, figure, currency);
}

/** With only one of its two times, a rule runs from midnight, or until midnight. */
function ruleOf(draft: Draft, currency: Currency): PriceRule {
  const { name, products, customerCategories, weekdays, periods, kind } = draft;
  const [from, until] = [draft.from.trim(), draft.until.trim()];
  return {
    ...{ name, products, customerCategories, periods },
    weekdays: weekdays.toSorted((a, b) => a - b),
    hours: from || until ? { from: readTime(from || '0'), until: readTime(until || '24') } : null,
    minimum: kind === 'free' || kind === 'extra' ? 1 : Number(draft.minimum),
    effect: effectOf(draft, currency),
  };
}

const COUNT = { type: 'number', required: true, min: 1, max: QUANTITY_MAX } as const;

export function RuleDialog(editing: Editing<Edited<'price-rule'>>): ReactNode {
  const { rules: text, ...words } = useTexts().prices;
  const language = useLanguage();
  const { currency } = useView('terminal').shop;
  const { categories } = useView('prices');
  const [draft, setDraft] = useState(() => draftOf(editing.saved, currency));
  const part = partsOf(draft, setDraft);
  const { kind } = draft;
  return (
    <TermsDialog
      {...editing}
      kind="price-rule"
      title={editing.saved?.name ?? text.add}
      read={() => ({ kind: 'price-rule', value: ruleOf(draft, currency) })}
    >
      <div className="fields">
        <TextField label={words.name} required maxLength={60} {...part('name')} />
        <Select
          label={text.effect}
          names={text.effects}
          value={kind}
          onChange={(chosen) => setDraft({ ...draft, kind: chosen as Effect['kind'], figure: '' })}
        />
        <TextField
          label={text.values[kind]}
          {...(kind === 'free' ? COUNT : { required: true, inputMode: 'decimal' })}
          {...part('figure')}
        />
        {kind !== 'free' && kind !== 'extra' && (
          <TextField label={text.minimum} {...COUNT} {...part('minimum')} />
        )}
      </div>
      <ScopeField label={words.scope.title} names={editing.names} {...part('products')} />
      {kind === 'free' && <ScopeField required label={text.earning} names={editing.names} {...part('of')} />}
      {categories.length > 0 && (
        <Several
          label={words.categories.title}
          none={text.everyone}
          options={categories.map(({ id, name }) => [id, name])}
          {...part('customerCategories')}
        />
      )}
      <Several
        label={text.weekdays}
        none={text.everyDay}
        options={[0, 1, 2, 3, 4, 5, 6].map((weekday) => [weekday, nameWeekday(weekday, language)])}
        {...part('weekdays')}
      />
      <div className="fields">
        <TextField label={text.hoursFrom} placeholder="00:00" maxLength={10} {...part('from')} />
        <TextField label={text.hoursUntil} placeholder="24:00" maxLength={10} {...part('until')} />
      </div>
      <Periods {...part('periods')} />
    </TermsDialog>
  );
}

function Periods({ value: periods, onChange }: Edits<Period[]>): ReactNode {
  const text = useTexts().prices;
  const { today } = useView('day');
  return (
    <>
      {[...periods.entries()].map(([place, period]) => (
        <div key={place} className="toolbar">
          {(['from', 'until'] as const).map((end) => (
            <DayField
              key={end}
              required
              label={text[end]}
              day={period[end]}
              onChange={(day) => day !== null && onChange(periods.with(place, { ...period, [end]: day }))}
            />
          ))}
          <Button icon={X} aria-label={text.remove} onPress={() => onChange(periods.toSpliced(place, 1))} />
        </div>
      ))}
      <div className="row">
        <Button
          icon={Plus}
          disabled={periods.length >= PRICE_LIMITS.periods}
          onPress={() => onChange([...periods, { from: today, until: today }])}
        >
          {text.rules.addPeriod}
        </Button>
      </div>
    </>
  );
}
