import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Result } from '../../../shared/contract/commands.ts';
import type { OfferedSlot, SlotsView } from '../../../shared/contract/slots.ts';
import { isCompleted } from '../../../shared/contract/views.ts';
import { explainProblem } from '../../../shared/messages/refusals.ts';
import { nameMoment } from '../../../shared/messages/slots.ts';
import type { Problem } from '../../../shared/refusal.ts';
import type { RollLine } from '../../../shared/roll.ts';
import { askAside, useView } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useAsking } from '../../core/use-answer.ts';
import { MoveDialog } from '../../slots/move-dialog.tsx';
import { useLanguage, useMoney, useText, useTexts } from '../../text/use-text.ts';
import { AskingSite } from '../../till/parts/terminals.tsx';
import { openDialog } from '../../till/parts/use-dialog.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { CancelDialog } from './cancel-dialog.tsx';
import { ExceptionDialog } from './exception-dialog.tsx';
import type { Kept } from './save-activity.ts';

interface Props extends Kept {
  slots: SlotsView;
  slot: OfferedSlot;
  onClose(): void;
}

/** Who has a place in a slot and, once it is cancelled, who is still owed their money. */
export function RollDialog({ slots, slot: offered, onClose, ...kept }: Props): ReactNode {
  const { roll: text, cancel } = useTexts().slots;
  const language = useLanguage();
  const isManager = useView('session').member?.role === 'manager';
  const hasPrinter = useView('status').printer !== 'absent';
  const { day, minutes, capacity, sold, over } = offered;
  const slot = { activity: kept.id, day, minutes };
  const [step, setStep] = useState<'cancel' | 'capacity' | RollLine | null>(null);
  const [outcome, setOutcome] = useState<Result<'slot.cancel'> | null>(null);
  const { reply, waiting } = useAsking(
    'slot.roll',
    { slot },
    { edition: `${sold} ${capacity}`, aside: true },
  );
  const { problem, run } = useSubmit();
  const title = `${kept.activity.name} · ${nameMoment(slot, language, slots.today)}`;
  const lines = reply?.ok ? reply.value : null;
  const back = (): void => setStep(null);

  if (step === 'cancel')
    return <CancelDialog {...{ title, slots, slot, offered }} onDone={setOutcome} onClose={back} />;
  if (step === 'capacity')
    return <ExceptionDialog {...kept} title={title} day={day} slot={offered} onClose={back} />;
  if (step) return <MoveDialog {...step} ticketIds={step.tickets.map(({ id }) => id)} onClose={back} />;
  return (
    <Dialog wide title={title} onClose={onClose} layout="stack">
      {outcome && outcome.done + outcome.left.length > 0 && (
        <Notice tone={outcome.left.length > 0 ? 'warning' : 'success'}>
          {outcome.done > 0 && cancel.done(outcome.done)}{' '}
          {outcome.left.length > 0 && cancel.left(outcome.left.length)}
        </Notice>
      )}
      {capacity === 0 && sold > 0 && !outcome && <Notice tone="warning">{text.cancelled}</Notice>}
      <ProblemNotice problem={reply && !reply.ok ? reply.problem : problem} />
      {waiting && <AskingSite />}
      {lines?.length === 0 && <p className="empty">{capacity === 0 ? text.settled : text.nobody}</p>}
      <ul className="entries">
        {lines?.map((line) => (
          <Booking
            key={line.saleId}
            line={line}
            problem={outcome?.left.find(({ saleId }) => saleId === line.saleId)?.problem}
            onMove={() => setStep(line)}
          />
        ))}
      </ul>
      <div className="row dialog-ways">
        {hasPrinter && sold > 0 && (
          <Button icon={Printer} onPress={() => run(() => askAside('slot.print-roll', { slot }))}>
            {text.print}
          </Button>
        )}
        {isManager && !over && (
          <Button onPress={() => setStep('capacity')}>{capacity === 0 ? text.restore : text.capacity}</Button>
        )}
        {isManager && (capacity > 0 || sold > 0) && (
          <Button tone="danger" onPress={() => setStep('cancel')}>
            {capacity === 0 ? text.seeToRest : text.cancel}
          </Button>
        )}
      </div>
    </Dialog>
  );
}

function Booking({
  line,
  problem,
  onMove,
}: {
  line: RollLine;
  problem: Problem | null | undefined;
  onMove(): void;
}): ReactNode {
  const {
    slots: { roll: text, move },
    takings,
  } = useTexts();
  const { refund } = useText();
  const [language, money] = [useLanguage(), useMoney()];
  const { reference, buyer, tickets, owed } = line;
  const tariffs = [...Map.groupBy(tickets, ({ name }) => name)].map(
    ([name, same]) => `${same.length} × ${name}`,
  );
  const entered = tickets.filter((ticket) => ticket.entered).length;
  const forced = tickets.flatMap(({ forcedBy }) => forcedBy ?? []);

  async function refundAtTill(): Promise<void> {
    const found = await askAside('history.search', { query: reference });
    const sale = (found.ok ? found.value.sales : []).filter(isCompleted).find(({ id }) => id === line.saleId);
    openDialog(
      sale ? { kind: 'refund', sale, lines: owed?.lines ?? [] } : { kind: 'history', query: reference },
    );
    goTo('till');
  }

  return (
    <li>
      <div>
        <strong>{[reference, buyer].filter(Boolean).join(' · ')}</strong>
        <p className="muted">
          {[
            ...tariffs,
            entered > 0 && text.entered(entered),
            forced[0] && text.forced(forced.length, forced[0]),
          ]
            .filter(Boolean)
            .join(' · ')}
        </p>
        {owed && owed.amount > 0 && (
          <p>{text.owed(money(owed.amount), owed.ways.map((way) => takings.ways[way]).join(', '))}</p>
        )}
        {owed?.obstacles.map((obstacle) => (
          <p key={obstacle} className="muted">
            {refund.obstacles[obstacle]}
          </p>
        ))}
        {problem && <p>{explainProblem(problem, language)}</p>}
      </div>
      {entered < tickets.length && <Button onPress={onMove}>{move.action}</Button>}
      {owed && <Button onPress={refundAtTill}>{text.refund}</Button>}
    </li>
  );
}
