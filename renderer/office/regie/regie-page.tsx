import { Download, Settings } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Result } from '../../../shared/contract/commands.ts';
import { formatDay } from '../../../shared/moment.ts';
import { parseMoney, typedMoney } from '../../../shared/money.ts';
import { CASH } from '../../../shared/safe.ts';
import { askAside, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { partsOf, TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { download } from '../parts/files.ts';
import { Card, KeyFigures, RowText, TestBooksNote, Working } from '../parts/parts.tsx';
import { TermsForm } from '../parts/terms-form.tsx';
import { RemitDialog } from './remit-dialog.tsx';
import { MonthStatement, TicketStatement } from './statements.tsx';

export function RegiePage(): ReactNode {
  const text = useTexts().regie;
  const reply = useAnswer('regie.read', {}, { edition: useView('books').edition, aside: true });
  const [editing, setEditing] = useState(false);
  return (
    <>
      <TestBooksNote />
      <ProblemNotice problem={reply && !reply.ok ? reply.problem : null} />
      {reply?.ok && <Held safe={reply.value} />}
      <div className="cards">
        {reply?.ok && <ToRemit tenders={reply.value.tenders} />}
        <Slips />
      </div>
      <TicketStatement />
      <MonthStatement />
      <div className="row">
        <Button icon={Settings} onPress={() => setEditing(true)}>
          {text.terms.title}
        </Button>
      </div>
      {editing && <TermsDialog onClose={() => setEditing(false)} />}
    </>
  );
}

type Safe = Result<'regie.read'>;

function Held({ safe: { tenders, inDrawers, ceiling } }: { safe: Safe }): ReactNode {
  const [text, money] = [useTexts().regie, useMoney()];
  const cash = tenders.find(({ id }) => id === CASH.id)?.total ?? 0;
  const held = cash + inDrawers;
  return (
    <>
      {ceiling !== null && held >= ceiling && held > 0 && (
        <Notice tone="warning">{text.over(money(held), money(ceiling))}</Notice>
      )}
      <KeyFigures
        figures={[
          [text.safe, money(cash)],
          [text.drawers, money(inDrawers)],
          [text.ceiling, ceiling === null ? text.terms.none : money(ceiling)],
        ]}
      />
    </>
  );
}

function ToRemit({ tenders }: Pick<Safe, 'tenders'>): ReactNode {
  const [text, money, language] = [useTexts().regie, useMoney(), useLanguage()];
  const [open, setOpen] = useState<Safe['tenders'][number] | null>(null);
  return (
    <Card title={text.toRemit}>
      {tenders.length === 0 && <p className="muted">{text.empty}</p>}
      <ul className="rows with-actions">
        {tenders.map((tender) => (
          <li key={tender.id}>
            <RowText
              title={tender.name}
              facts={[text.count(tender.count, formatDay(tender.sums[0]?.day ?? 0, language))]}
            />
            <strong className="figure">{money(tender.total)}</strong>
            <Button aria-label={`${text.remit}, ${tender.name}`} onPress={() => setOpen(tender)}>
              {text.remit}
            </Button>
          </li>
        ))}
      </ul>
      {open && <RemitDialog name={open.name} sums={open.sums} onClose={() => setOpen(null)} />}
    </Card>
  );
}

const SLIPS_SHOWN = 5;

function Slips(): ReactNode {
  const { regie: text, office, till } = useTexts();
  const [money, language] = [useMoney(), useLanguage()];
  const [count, setCount] = useState(SLIPS_SHOWN);
  const reply = useAnswer('regie.remittances', { count }, { edition: useView('books').edition });
  const { problem, working, run } = useSubmit();
  if (!reply?.ok) return null;
  const { items, more } = reply.value;
  return (
    <Card title={text.slips}>
      {items.length === 0 && <p className="muted">{text.noSlip}</p>}
      <ul className="rows">
        {items.map(({ id, number, day, tender, total }) => (
          <li key={id}>
            <button type="button" onClick={() => run(() => download(askAside('regie.slip', { id })))}>
              <RowText title={number} facts={[formatDay(day, language), tender.name]} />
              <strong className="figure">{money(total)}</strong>
              <Download size={20} />
            </button>
          </li>
        ))}
      </ul>
      {more && <Button onPress={() => setCount(4 * count)}>{till.showMore}</Button>}
      {working && <Working label={office.working} />}
      <ProblemNotice problem={problem} />
    </Card>
  );
}

function TermsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { terms: text, ceiling: label } = useTexts().regie;
  const { currency } = useView('terminal').shop;
  return (
    <Dialog title={text.title} onClose={onClose}>
      <TermsForm
        kind="regie-terms"
        draft={(terms) => ({
          ...terms,
          ceiling: terms.ceiling === null ? '' : typedMoney(terms.ceiling, currency),
        })}
        read={(draft) => ({
          ...draft,
          ceiling: draft.ceiling.trim() === '' ? null : parseMoney(draft.ceiling, currency),
        })}
        onDone={onClose}
      >
        {({ value, onChange }) => (
          <>
            <TextField label={text.name} maxLength={80} {...partsOf(value, onChange)('name')} />
            <TextField label={text.keeper} maxLength={80} {...partsOf(value, onChange)('keeper')} />
            <TextField
              label={label}
              inputMode="decimal"
              maxLength={20}
              placeholder={text.none}
              {...partsOf(value, onChange)('ceiling')}
            />
          </>
        )}
      </TermsForm>
    </Dialog>
  );
}
