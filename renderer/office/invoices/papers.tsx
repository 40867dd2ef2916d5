import { type ReactNode, useState } from 'react';
import type { InvoiceSummary } from '../../../shared/contract/invoices.ts';
import { titleOf } from '../../../shared/invoicing/invoice.ts';
import { formatDay } from '../../../shared/moment.ts';
import { useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Card, RowText } from '../parts/parts.tsx';
import { IssueDialog, Paper } from './paper.tsx';
import type { Settling } from './settle-dialog.tsx';

const FIRST_SHOWN = 10;

export function Papers({ onUndo }: { onUndo(settling: Settling): void }): ReactNode {
  const { invoices: text, till } = useTexts();
  const [money, language] = [useMoney(), useLanguage()];
  const [query, setQuery] = useState('');
  const [count, setCount] = useState(FIRST_SHOWN);
  const [open, setOpen] = useState<{ paper: InvoiceSummary; cancelling?: true } | null>(null);
  const reply = useAnswer(
    'invoice.list',
    { query, count },
    { edition: useView('groups')?.edition ?? 0, pauseMs: 150, aside: true },
  );
  const { items = [], more = false } = reply?.ok ? reply.value : {};
  const close = (): void => setOpen(null);

  function dialogFor({ paper, cancelling }: NonNullable<typeof open>): ReactNode {
    const { id, number, buyer, corrects, cancelled, organisation, form } = paper;
    if (cancelling)
      return (
        <IssueDialog
          title={`${text.cancel} · ${number}`}
          order={() => ({ of: 'cancellation', invoice: id })}
          onClose={close}
        >
          <p>{text.cancelling(number, buyer)}</p>
        </IssueDialog>
      );
    function undoPayment(): void {
      close();
      onUndo({ title: `${text.undo} · ${number}`, against: id });
    }
    return (
      <Dialog wide title={number} layout="stack" onClose={close}>
        <Paper paper={paper} />
        {!corrects && !cancelled && (
          <div className="row">
            <Button onPress={() => setOpen({ paper, cancelling: true })}>{text.cancel}</Button>
            {organisation !== null && form === 'invoice' && (
              <Button onPress={undoPayment}>{text.undo}</Button>
            )}
          </div>
        )}
      </Dialog>
    );
  }

  return (
    <Card title={text.papers}>
      <TextField label={text.search} type="search" maxLength={100} value={query} onChange={setQuery} />
      {reply && items.length === 0 && <p className="muted">{text.noPaper}</p>}
      <ul className="rows">
        {items.map((paper) => (
          <li key={paper.id}>
            <button type="button" onClick={() => setOpen({ paper })}>
              <RowText
                title={`${titleOf(paper)} ${paper.number}`}
                facts={[
                  paper.buyer,
                  formatDay(paper.day, language),
                  paper.corrects && text.corrects(paper.corrects.number),
                ]}
              />
              {paper.cancelled && <Badge>{text.cancelled}</Badge>}
              <strong className="figure">{money(paper.total)}</strong>
            </button>
          </li>
        ))}
      </ul>
      {more && <Button onPress={() => setCount(4 * count)}>{till.showMore}</Button>}
      {open && dialogFor(open)}
    </Card>
  );
}
