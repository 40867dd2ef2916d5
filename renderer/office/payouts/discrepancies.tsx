import { type ReactNode, useState } from 'react';
import { NOTE_MAX_LENGTH } from '../../../shared/contract/payouts.ts';
import { TEXTS } from '../../../shared/language.ts';
import { explainDiscrepancy } from '../../../shared/messages/payouts.ts';
import type { Discrepancy, Reconciliation } from '../../../shared/payouts.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoment, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { StoryDialog } from '../history/story.tsx';
import { Card } from '../parts/parts.tsx';
import { useFirstRows } from './use-first-rows.tsx';

const FIRST = 10;

type Props = Pick<Reconciliation, 'discrepancies' | 'dealtWith'> & { onChange(): void };

export function Discrepancies({ discrepancies, dealtWith, onChange }: Props): ReactNode {
  const { discrepancies: text, more } = useTexts().office.payouts;
  const [open, setOpen] = useState<{ dialog: 'sale' | 'deal'; about: Discrepancy } | null>(null);
  const close = (): void => setOpen(null);
  const reopening = useSubmit(onChange);
  const unlisted = discrepancies.count - discrepancies.items.length;
  const [rows, rest] = useFirstRows(discrepancies.items, FIRST, unlisted > 0 && more(unlisted));
  return (
    <>
      {discrepancies.count === 0 ? (
        <Notice tone="success">{text.none}</Notice>
      ) : (
        <Card title={text.title(discrepancies.count)}>
          <ul className="rows">
            {rows.map((about) => (
              <li key={about.id}>
                <Facts of={about} />
                {about.saleId !== null && (
                  <Button tone="quiet" onPress={() => setOpen({ dialog: 'sale', about })}>
                    {text.sale}
                  </Button>
                )}
                <Button onPress={() => setOpen({ dialog: 'deal', about })}>{text.deal}</Button>
              </li>
            ))}
          </ul>
          {rest}
        </Card>
      )}
      {dealtWith.count > 0 && (
        <details>
          <summary>{text.dealtWith(dealtWith.count)}</summary>
          <Card>
            <ProblemNotice problem={reopening.problem} />
            <ul className="rows">
              {dealtWith.items.map((about) => (
                <li key={about.id}>
                  <Facts of={about} />
                  <Button onPress={() => reopening.run(() => askAside('payouts.reopen', { id: about.id }))}>
                    {text.reopen}
                  </Button>
                </li>
              ))}
            </ul>
          </Card>
        </details>
      )}
      {open?.dialog === 'sale' && <SaleDialog about={open.about} onClose={close} />}
      {open?.dialog === 'deal' && <DealDialog about={open.about} onDone={onChange} onClose={close} />}
    </>
  );
}

function Facts({ of: discrepancy }: { of: Discrepancy }): ReactNode {
  const text = useTexts().office.payouts.discrepancies;
  const [moment, language] = [useMoment(), useLanguage()];
  const { kind, at, reference, transactionId, state, dealtWith } = discrepancy;
  const facts = [moment(at), reference, transactionId && text.transaction(transactionId), state];
  return (
    <div className="row-text discrepancy">
      <strong>{TEXTS[language].reconciliation.discrepancies[kind]}</strong>
      <p>{explainDiscrepancy(discrepancy, language)}</p>
      <small>{facts.filter(Boolean).join(' · ')}</small>
      {dealtWith && <em>{[dealtWith.note, dealtWith.by, moment(dealtWith.at)].join(' · ')}</em>}
    </div>
  );
}

interface DialogProps {
  about: Discrepancy;
  onClose(): void;
}

function SaleDialog({ about: { reference, saleId }, onClose }: DialogProps): ReactNode {
  const text = useTexts().office.payouts.discrepancies;
  const found = useAnswer('history.find', { query: reference }, { aside: true });
  if (!found) return null;
  const sale = found.ok && found.value.find(({ id }) => id === saleId);
  if (sale) return <StoryDialog sale={sale} onClose={onClose} />;
  return (
    <Dialog title={reference} onClose={onClose}>
      {found.ok ? <p>{text.noSale}</p> : <ProblemNotice problem={found.problem} />}
    </Dialog>
  );
}

function DealDialog({ about, onDone, onClose }: DialogProps & { onDone(): void }): ReactNode {
  const text = useTexts().office.payouts.discrepancies;
  const [note, setNote] = useState('');
  async function deal(): Promise<undefined> {
    accepted(await askAside('payouts.deal-with', { id: about.id, note }));
    onDone();
  }
  const ready = note.trim() !== '';
  return (
    <FormDialog slow title={text.confirm} onClose={onClose} action={text.confirm} ready={ready} send={deal}>
      <Facts of={about} />
      <TextField label={text.note} maxLength={NOTE_MAX_LENGTH} value={note} onChange={setNote} />
      <p className="muted">{text.advice}</p>
    </FormDialog>
  );
}
