import { type ReactNode, useState } from 'react';
import { formatMinutes } from '../../../shared/moment.ts';
import { QUANTITY_MAX } from '../../../shared/pricing.ts';
import { useView, useViewPart } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Select, TextField } from '../../ui/fields.tsx';
import { Card, DayField } from '../parts/parts.tsx';

const TIMES = Object.fromEntries(
  Array.from({ length: 96 }, (_, quarter) => [quarter * 15, formatMinutes(quarter * 15)]),
);

/** What a till would charge on any day, and why. A list can be tried here before it has a date. */
export function Preview({ lists }: { lists: { id: string; name: string }[] }): ReactNode {
  const { preview: text, ...words } = useTexts().prices;
  const { catalog } = useText();
  const money = useMoney();
  const { today } = useView('day');
  const columns = [{ id: '', name: words.usual }, ...useView('prices').categories];
  const edition = useViewPart('editions', (editions) => editions.catalog);
  const [day, setDay] = useState<number | null>(today);
  const [minutes, setMinutes] = useState('600');
  const [typed, setTyped] = useState('1');
  const [chosen, setChosen] = useState('');
  const [query, setQuery] = useState('');
  const listId = lists.find(({ id }) => id === chosen)?.id ?? null;
  const quantity = Math.min(QUANTITY_MAX, Math.max(1, Math.trunc(Number(typed))));
  const answer = useAnswer(
    'price.preview',
    { day: day ?? today, minutes: Number(minutes), quantity, listId, query },
    { edition },
  );
  const page = answer?.ok ? answer.value : null;

  return (
    <Card title={text.title}>
      <div className="price-question">
        <TextField label={catalog.search} maxLength={100} value={query} onChange={setQuery} />
        <DayField label={text.day} day={day} onChange={setDay} />
        <Select label={text.time} names={TIMES} value={minutes} onChange={setMinutes} />
        <TextField
          label={text.quantity}
          type="number"
          min={1}
          max={QUANTITY_MAX}
          value={typed}
          onChange={setTyped}
        />
        {lists.length > 0 && (
          <Select
            label={text.list}
            names={{ '': text.scheduled, ...Object.fromEntries(lists.map(({ id, name }) => [id, name])) }}
            value={listId ?? ''}
            onChange={setChosen}
          />
        )}
      </div>
      <table className="price-table" aria-label={text.title}>
        <thead>
          <tr>
            <th>{words.lists.product}</th>
            {columns.map(({ id, name }) => (
              <th key={id}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {page?.rows.map(({ sku, name, prices }) => (
            <tr key={sku}>
              <th scope="row">{name}</th>
              {columns.map(({ id }, index) => {
                const { price, reasons = [] } = prices[index] ?? {};
                const why = reasons.filter(({ kind }) => kind !== 'category').map((reason) => reason.name);
                return (
                  <td key={id}>
                    <span className="figure">{price !== undefined && money(price)}</span>{' '}
                    <small className="muted">{why.join(', ')}</small>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {page?.more && <p className="muted">{catalog.more}</p>}
    </Card>
  );
}
