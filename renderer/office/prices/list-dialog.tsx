import { type ReactNode, useState } from 'react';
import type { Edited } from '../../../shared/contract/prices.ts';
import { type Currency, parseMoney, parsePercent, typedMoney } from '../../../shared/money.ts';
import type { PriceList } from '../../../shared/price-terms.ts';
import { ask, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { type Labelled, Select, TextField } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { readPrices, typedPrices } from '../catalog/price-fields.tsx';
import { DayField } from '../parts/parts.tsx';
import { type Editing, TermsDialog } from './terms-dialog.tsx';

type Amounts = Pick<PriceList, 'products' | 'rules'>;

/** Each product's boxes are named by their category's id, and the usual price's by `USUAL`. */
interface Typed {
  products: Map<string, Record<string, string>>;
  rules: Record<string, string>;
}

const USUAL = '';
const STEPS = [1, 5, 10, 50, 100];

function typedOf({ products, rules }: Amounts, currency: Currency): Typed {
  const boxes = ({ price, prices }: Amounts['products'][number]): Record<string, string> =>
    typedPrices({ ...prices, ...(price !== undefined && { [USUAL]: price }) }, currency);
  return {
    products: new Map(products.map((listed) => [listed.sku, boxes(listed)])),
    rules: Object.fromEntries(rules.map(({ id, amount }) => [id, typedMoney(amount, currency)])),
  };
}

function amountsOf(typed: Typed, currency: Currency): Amounts {
  return {
    products: [...typed.products].flatMap(([sku, { [USUAL]: usual = '', ...own }]) => {
      const [price, prices] = [
        usual.trim() ? parseMoney(usual, currency) : undefined,
        readPrices(own, currency),
      ];
      return price === undefined && !prices ? [] : { sku, price, prices };
    }),
    rules: Object.entries(readPrices(typed.rules, currency) ?? {}).map(([id, amount]) => ({ id, amount })),
  };
}

/** A new price, under the present one. */
function Box({ label, now, value, onChange }: Labelled<string> & { now: number }): ReactNode {
  return (
    <td className="field">
      <small className="muted figure">{useMoney()(now)}</small>
      <input
        aria-label={label}
        inputMode="decimal"
        autoComplete="off"
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </td>
  );
}

function Raise({ onRaised }: { onRaised(amounts: Amounts): void }): ReactNode {
  const text = useTexts().prices.lists;
  const money = useMoney();
  const [percent, setPercent] = useState('');
  const [step, setStep] = useState('10');
  const { problem, run } = useSubmit();
  const raise = (): void =>
    run(async () => {
      const reply = await ask('price.raise', { basisPoints: parsePercent(percent), step: Number(step) });
      if (reply.ok) onRaised(reply.value);
      return reply;
    });
  return (
    <>
      <div className="toolbar">
        <TextField label={text.raiseBy} inputMode="decimal" value={percent} onChange={setPercent} />
        <Select
          label={text.step}
          names={Object.fromEntries(STEPS.map((each) => [each, money(each)]))}
          value={step}
          onChange={setStep}
        />
        <Button disabled={percent.trim() === ''} onPress={raise}>
          {text.raise}
        </Button>
      </div>
      <ProblemNotice problem={problem} />
    </>
  );
}

export function ListDialog({
  rules,
  ...editing
}: Editing<Edited<'price-list'>> & { rules: Edited<'price-rule'>[] }): ReactNode {
  const { lists: text, ...words } = useTexts().prices;
  const { catalog } = useText();
  const { currency } = useView('terminal').shop;
  const columns = [{ id: USUAL, name: words.usual }, ...useView('prices').categories];
  const { saved } = editing;
  const [name, setName] = useState(saved?.name ?? '');
  const [from, setFrom] = useState(saved?.from ?? null);
  const [typed, setTyped] = useState(() => typedOf(saved ?? { products: [], rules: [] }, currency));
  const [query, setQuery] = useState('');
  const answer = useAnswer('catalog.browse', { query, category: null });
  const page = answer?.ok ? answer.value : null;
  const amounts = rules.flatMap(({ effect, ...rule }) =>
    'amount' in effect ? { ...rule, now: effect.amount } : [],
  );

  function type(sku: string, column: string, price: string): void {
    setTyped({
      ...typed,
      products: new Map(typed.products).set(sku, { ...typed.products.get(sku), [column]: price }),
    });
  }

  return (
    <TermsDialog
      {...editing}
      kind="price-list"
      title={saved?.name ?? text.add}
      read={() => ({ kind: 'price-list', value: { name, from, ...amountsOf(typed, currency) } })}
    >
      <div className="fields">
        <TextField label={words.name} required maxLength={60} value={name} onChange={setName} />
        <DayField label={text.from} day={from} onChange={setFrom} />
      </div>
      <p className="muted">{text.draftAdvice}</p>
      <Raise onRaised={(raised) => setTyped(typedOf(raised, currency))} />
      <TextField label={catalog.search} maxLength={100} value={query} onChange={setQuery} />
      <table className="price-table">
        <thead>
          <tr>
            {[{ id: 'product', name: text.product }, ...columns].map((column) => (
              <th key={`${column.id} ${column.name}`}>{column.name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {page?.products
            .filter(({ credit }) => credit?.unit !== 'money')
            .map(({ sku, name: product, price, prices }) => (
              <tr key={sku}>
                <th scope="row">{product}</th>
                {columns.map(({ id, name: column }) => (
                  <Box
                    key={id}
                    label={`${product}, ${column}`}
                    now={prices?.[id] ?? price}
                    value={typed.products.get(sku)?.[id] ?? ''}
                    onChange={(each) => type(sku, id, each)}
                  />
                ))}
              </tr>
            ))}
          {amounts.map(({ id, name: rule, now }) => (
            <tr key={`rule ${id}`}>
              <th scope="row">
                <small className="muted">{text.rule}</small> {rule}
              </th>
              <Box
                label={`${text.rule}, ${rule}`}
                now={now}
                value={typed.rules[id] ?? ''}
                onChange={(each) => setTyped({ ...typed, rules: { ...typed.rules, [id]: each } })}
              />
            </tr>
          ))}
        </tbody>
      </table>
      {page?.more && <p className="muted">{catalog.more}</p>}
    </TermsDialog>
  );
}
