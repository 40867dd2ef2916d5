import { Settings } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Result } from '../../../shared/contract/commands.ts';
import type { InvoiceOrder } from '../../../shared/contract/invoices.ts';
import { formatMonth } from '../../../shared/moment.ts';
import { useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { partsOf, TextField } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { Card, RowText, TestBooksNote } from '../parts/parts.tsx';
import { TermsForm } from '../parts/terms-form.tsx';
import { Owed } from './owed.tsx';
import { IssueDialog } from './paper.tsx';
import { Papers } from './papers.tsx';
import { SettleDialog, type Settling } from './settle-dialog.tsx';
import { UndoDialog } from './undo-dialog.tsx';

export function InvoicesPage(): ReactNode {
  const text = useTexts().invoices;
  const [settled, setSettled] = useState(0);
  const [settling, setSettling] = useState<Settling | null>(null);
  const [undoing, setUndoing] = useState<Settling | null>(null);
  const [editing, setEditing] = useState(false);
  const reply = useAnswer(
    'invoice.standing',
    {},
    { edition: `${useView('groups')?.edition} ${settled}`, aside: true },
  );
  function close(): void {
    setSettling(null);
    setUndoing(null);
    setSettled(settled + 1);
  }
  return (
    <>
      <TestBooksNote />
      <ProblemNotice problem={reply && !reply.ok ? reply.problem : null} />
      {reply?.ok && <ToBill standing={reply.value} />}
      {reply?.ok && <Owed {...reply.value} onSettle={setSettling} onUndo={setUndoing} />}
      <Papers onUndo={setUndoing} />
      <p className="muted">{text.platform}</p>
      <div className="row">
        <Button icon={Settings} onPress={() => setEditing(true)}>
          {text.terms.title}
        </Button>
      </div>
      {editing && <TermsDialog onClose={() => setEditing(false)} />}
      {settling && <SettleDialog {...settling} onClose={close} />}
      {undoing && <UndoDialog {...undoing} onClose={close} />}
    </>
  );
}

interface Due {
  name: string;
  facts: (string | false | null)[];
  amount: number;
  action: string;
  order: InvoiceOrder;
}

function ToBill({ standing: { unbilled, uncredited } }: { standing: Result<'invoice.standing'> }): ReactNode {
  const [text, money, language] = [useTexts().invoices, useMoney(), useLanguage()];
  const { today } = useView('day');
  const [open, setOpen] = useState<Due | null>(null);
  const all: Due[] = [
    ...uncredited.map(
      ({ id, number, buyer, amount }): Due => ({
        ...{ name: buyer, facts: [text.refunded(number)], amount: -amount, action: text.credit },
        order: { of: 'refunds', invoice: id },
      }),
    ),
    ...unbilled
      .toSorted((a, b) => a.from - b.from || a.organisation.name.localeCompare(b.organisation.name, language))
      .map(
        ({ organisation, from, until, order, visits, amount, form }): Due => ({
          ...{ name: organisation.name, amount, action: text.make[form] },
          facts: [
            formatMonth(from, language),
            text.visits(visits),
            !!order && text.order(order),
            until >= today && text.running,
          ],
          order: { of: 'visits', organisation: organisation.id, from, until, order },
        }),
      ),
  ];
  return (
    <Card title={text.toBill}>
      {all.length === 0 && <p className="muted">{text.nothingToBill}</p>}
      <ul className="rows with-actions">
        {all.map((due) => (
          <li key={JSON.stringify(due.order)}>
            <RowText title={due.name} facts={due.facts} />
            <strong className="figure">{money(due.amount)}</strong>
            <Button aria-label={[due.action, due.name, due.facts[0]].join(', ')} onPress={() => setOpen(due)}>
              {due.action}
            </Button>
          </li>
        ))}
      </ul>
      {open && (
        <IssueDialog title={open.action} order={() => open.order} onClose={() => setOpen(null)}>
          <RowText title={`${open.name} · ${money(open.amount)}`} facts={open.facts} />
        </IssueDialog>
      )}
    </Card>
  );
}

function TermsDialog({ onClose }: { onClose(): void }): ReactNode {
  const text = useTexts().invoices.terms;
  return (
    <Dialog wide title={text.title} onClose={onClose}>
      <TermsForm
        kind="invoice-terms"
        draft={(terms) => ({ ...terms, days: String(terms.days) })}
        read={(draft) => ({ ...draft, days: Number(draft.days) })}
        onDone={onClose}
      >
        {({ value, onChange }) => (
          <>
            <div className="fields">
              <TextField
                label={text.days}
                type="number"
                required
                min={0}
                max={120}
                {...partsOf(value, onChange)('days')}
              />
              <TextField label={text.iban} maxLength={50} {...partsOf(value, onChange)('iban')} />
            </div>
            {(['penalties', 'recoveryFee', 'discount'] as const).map((name) => (
              <TextField
                key={name}
                label={text[name]}
                required
                maxLength={300}
                {...partsOf(value, onChange)(name)}
              />
            ))}
          </>
        )}
      </TermsForm>
    </Dialog>
  );
}
