import { type ReactNode, useState } from 'react';
import type { Payment } from '../../../shared/invoicing/standing.ts';
import { formatDay } from '../../../shared/moment.ts';
import type { Slip } from '../../../shared/slip/layout.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Options } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { SlipPreview } from '../../ui/slip-preview.tsx';
import type { Settling } from './settle-dialog.tsx';

/** Cancels one of the payments of an invoice or a booking. */
export function UndoDialog({ title, against, onClose }: Settling & { onClose(): void }): ReactNode {
  const { undoing: text, settle } = useTexts().invoices;
  const [money, language] = [useMoney(), useLanguage()];
  const [id] = useState(() => crypto.randomUUID());
  const [picked, setPicked] = useState<string>();
  const [slip, setSlip] = useState<Slip | null>(null);
  const reply = useAnswer('invoice.payments', { against }, { aside: true });
  const payments = (reply?.ok ? reply.value : []).filter(({ amount }) => amount > 0);
  const chosen = payments.length === 1 ? payments[0] : payments.find((each) => each.id === picked);
  const nameOf = ({ amount, way, own, note, day }: Payment): string =>
    [money(amount), way === 'own' ? own?.name : settle.ways[way], note, formatDay(day, language)]
      .filter(Boolean)
      .join(' · ');

  async function undo(): Promise<undefined> {
    if (!chosen) return;
    const done = accepted(await askAside('invoice.undo-payment', { id, against, payment: chosen.id }));
    if (done.slip) setSlip(done.slip);
    else onClose();
  }

  return (
    <Dialog wide title={title} layout="stack" onClose={onClose}>
      <ProblemNotice problem={reply && !reply.ok ? reply.problem : null} />
      {reply?.ok && payments.length === 0 && <p className="muted">{text.none}</p>}
      {slip && <SlipPreview slip={slip} />}
      {!slip && payments.length > 0 && (
        <Form slow action={text.confirm} ready={!!chosen} send={undo}>
          <Options
            legend={text.which}
            options={payments.map((each) => each.id)}
            names={Object.fromEntries(payments.map((each) => [each.id, nameOf(each)]))}
            value={chosen?.id}
            onChange={setPicked}
          />
          {chosen?.way === 'cash' && <p className="muted">{text.cash}</p>}
          {chosen?.way === 'card-manual' && <p className="muted">{settle.byHand}</p>}
          {chosen?.own?.paper && <p className="muted">{text.paper}</p>}
        </Form>
      )}
    </Dialog>
  );
}
