import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { SheetView } from '../../../shared/contract/stock.ts';
import { STOCK_MAX } from '../../../shared/stock.ts';
import { ask } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { Checkbox, TextField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card, RowText } from '../parts/parts.tsx';
import { signed } from './signed.ts';
import { useStockEdition } from './use-stock-edition.ts';

/** A product on the sheet, or one that could be. */
interface Entry {
  product: string;
  name: string;
  expected: number;
  quantity: number | null;
}

/** A delivery, a loss or a count, as it is scanned and typed. */
export function Sheet({ sheet }: { sheet: SheetView }): ReactNode {
  const { sheet: text, kinds, page } = useTexts().stock;
  const { id: sheetId, kind, lines, products, units } = sheet;
  const [query, setQuery] = useState('');
  const [note, setNote] = useState('');
  const [zeroRest, setZeroRest] = useState(false);
  const [open, setOpen] = useState<Entry | null>(null);
  const { problem, working, run } = useSubmit();
  const list = { isCount: kind === 'count', onChoose: setOpen };

  return (
    <>
      <Card title={kinds[kind]} advice={text.advice[kind]}>
        <div className="toolbar">
          <TextField label={text.note[kind]} maxLength={200} value={note} onChange={setNote} />
          <Button
            tone="primary"
            disabled={products === 0 || working}
            onPress={() => run(() => ask('stock.commit', { sheetId, note, zeroRest }))}
          >
            {text.commit[kind]}
          </Button>
          <CarefulButton
            label={text.discard}
            really={text.reallyDiscard}
            onConfirm={() => run(() => ask('stock.discard', { sheetId }))}
          />
        </div>
        {kind === 'count' && <Checkbox label={text.zeroRest} checked={zeroRest} onChange={setZeroRest} />}
      </Card>
      <ProblemNotice problem={sheet.problem ?? problem} />
      <Card title={text.total(units, products)}>
        <TextField label={page.search} maxLength={100} value={query} onChange={setQuery} />
        {query === '' && products > 0 && <Entries entries={lines} {...list} />}
        {query === '' && products > lines.length && (
          <p className="muted">{text.older(products - lines.length)}</p>
        )}
        <Found query={query} {...list} />
      </Card>
      {open && (
        <QuantityDialog
          sheetId={sheetId}
          entry={open}
          onClose={() => {
            setOpen(null);
            setQuery('');
          }}
        />
      )}
    </>
  );
}

interface ListProps {
  isCount: boolean;
  onChoose(entry: Entry): void;
}

/** With no query, it offers the first products that are not on the sheet, for a site that has no scanner. */
function Found({ query, ...list }: ListProps & { query: string }): ReactNode {
  const { noMatch } = useTexts().stock.page;
  const reply = useAnswer('stock.list', { query, onlyShort: false }, { edition: useStockEdition() });
  if (!reply?.ok) return <ProblemNotice problem={reply?.problem ?? null} />;
  const entries = reply.value.items
    .filter(({ onSheet }) => query !== '' || onSheet === null)
    .map(({ id, name, level, onSheet }) => ({ product: id, name, expected: level, quantity: onSheet }));
  if (entries.length > 0) return <Entries entries={entries} {...list} />;
  return query !== '' && <p className="empty">{noMatch}</p>;
}

function Entries({ entries, isCount, onChoose }: ListProps & { entries: Entry[] }): ReactNode {
  const { sheet: text, moves } = useTexts().stock;
  return (
    <ul className="rows">
      {entries.map((entry) => {
        const { product, name, expected, quantity } = entry;
        return (
          <li key={product}>
            <button type="button" onClick={() => onChoose(entry)}>
              <RowText title={name} facts={[text.expected(expected)]} />
              {isCount && quantity !== null && quantity !== expected && (
                <Badge tone="warning">{moves.gap(signed(quantity - expected))}</Badge>
              )}
              {quantity === null ? <Plus size={20} /> : <strong className="figure">{quantity}</strong>}
            </button>
          </li>
        );
      })}
    </ul>
  );
}

interface QuantityProps {
  sheetId: string;
  entry: Entry;
  onClose(): void;
}

function QuantityDialog({ sheetId, entry: { product, name, quantity }, onClose }: QuantityProps): ReactNode {
  const { stock, office } = useTexts();
  const [typed, setTyped] = useState(String(quantity ?? ''));
  const { run } = useSubmit(onClose);
  return (
    <FormDialog
      title={name}
      action={office.save}
      send={() => ask('stock.set', { sheetId, product, quantity: Number(typed) })}
      onClose={onClose}
    >
      <TextField
        label={stock.sheet.quantity}
        type="number"
        required
        min={0}
        max={STOCK_MAX}
        value={typed}
        onFocus={({ target }) => target.select()}
        onChange={setTyped}
      />
      {quantity !== null && (
        <Button
          tone="quiet"
          onPress={() => run(() => ask('stock.set', { sheetId, product, quantity: null }))}
        >
          {stock.sheet.remove}
        </Button>
      )}
    </FormDialog>
  );
}
