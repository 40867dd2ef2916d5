import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Moment } from '../../shared/activity.ts';
import type { BookedTicket, SlotsView } from '../../shared/contract/slots.ts';
import { isForceable } from '../../shared/messages/refusals.ts';
import { nameMoment } from '../../shared/messages/slots.ts';
import type { Slip } from '../../shared/slip/layout.ts';
import { accepted, askAside, useView } from '../core/connection.ts';
import { useAnswer } from '../core/use-answer.ts';
import { useLanguage, useTexts } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Checkbox, TextField } from '../ui/fields.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { SlipPreview } from '../ui/slip-preview.tsx';
import { useSubmit } from '../ui/use-submit.ts';
import { StaffSlotPicker } from './slot-picker.tsx';

interface Props {
  saleId: string;
  reference: string;
  /** The tickets that are ticked at first. With none given, those of the sale's first activity are. */
  ticketIds?: string[] | undefined;
  onClose(): void;
}

/** Moves some of a sale's tickets to another slot, then hands the new ones over. */
export function MoveDialog({ saleId, reference, ticketIds, onClose }: Props): ReactNode {
  const text = useTexts().slots.move;
  const slots = useView('slots');
  const [isMoved, setMoved] = useState(false);
  const answer = useAnswer('slot.bookings', { saleId }, { aside: true });
  const tickets = answer?.ok ? answer.value : null;
  return (
    <Dialog wide title={text.title(reference)} onClose={onClose} layout="stack">
      <ProblemNotice problem={answer && !answer.ok ? answer.problem : null} />
      {tickets?.length === 0 && <p className="empty">{text.none}</p>}
      {isMoved && <Notice tone="success">{text.done}</Notice>}
      {!isMoved && slots && tickets?.[0] && (
        <Choice {...{ saleId, slots, tickets, ticketIds }} onMoved={() => setMoved(true)} />
      )}
      {(isMoved || tickets?.some(({ moved }) => moved)) && <HandOver saleId={saleId} />}
    </Dialog>
  );
}

interface ChoiceProps extends Pick<Props, 'saleId' | 'ticketIds'> {
  slots: SlotsView;
  tickets: BookedTicket[];
  onMoved(): void;
}

function Choice({ saleId, slots, tickets, ticketIds, onMoved }: ChoiceProps): ReactNode {
  const { move: text, force } = useTexts().slots;
  const language = useLanguage();
  const isManager = useView('session').member?.role === 'manager';
  const movable = tickets.filter(({ used }) => !used);
  const [ticked, setTicked] = useState(
    movable.filter(({ id, slot }) => ticketIds?.includes(id) ?? slot.activity === movable[0]?.slot.activity),
  );
  const [target, setTarget] = useState<Moment | null>(null);
  const { problem, run } = useSubmit(onMoved);

  function move(to: Moment, forced: boolean): void {
    setTarget(to);
    run(() => askAside('slot.move', { saleId, ticketIds: ticked.map(({ id }) => id), to, force: forced }));
  }

  const forcing = isManager && target && problem && isForceable(problem) && (
    <Button onPress={() => move(target, true)}>{force.action}</Button>
  );
  return (
    <>
      <div className="moved-tickets">
        {tickets.map((ticket) => {
          const label = `${text.ticket(ticket.position)} · ${ticket.name} · ${nameMoment(ticket.slot, language, slots.today)}`;
          const tick = (on: boolean): void =>
            setTicked(on ? [...ticked, ticket] : ticked.filter((each) => each !== ticket));
          return ticket.used ? (
            <p key={ticket.id} className="check muted">
              {label} · {text.used}
            </p>
          ) : (
            <Checkbox key={ticket.id} label={label} checked={ticked.includes(ticket)} onChange={tick} />
          );
        })}
      </div>
      <ProblemNotice problem={problem} action={forcing} />
      {ticked[0] && (
        <StaffSlotPicker
          slots={slots}
          activity={ticked[0].slot.activity}
          chosen={ticked[0].slot}
          onPick={(to) => move(to, false)}
        />
      )}
    </>
  );
}

function HandOver({ saleId }: { saleId: string }): ReactNode {
  const text = useTexts().slots.move;
  const { canMail } = useView('terminal');
  const hasPrinter = useView('status').printer !== 'absent';
  const [email, setEmail] = useState('');
  const [given, setGiven] = useState<Slip | string | null>(null);
  const { problem, run, onSubmit } = useSubmit();

  async function give(address: string | null): Promise<undefined> {
    const { slip } = accepted(await askAside('slot.hand-over', { saleId, email: address }));
    setGiven(slip ?? (address === null ? text.printed : text.sent));
  }

  return (
    <>
      <form className="moved-hand-over" onSubmit={onSubmit(() => give(email))}>
        <Button icon={Printer} onPress={() => run(() => give(null))}>
          {hasPrinter ? text.print : text.show}
        </Button>
        {canMail && (
          <TextField label={text.email} inputMode="email" maxLength={254} value={email} onChange={setEmail} />
        )}
        {canMail && (
          <Button type="submit" disabled={email.trim() === ''}>
            {text.send}
          </Button>
        )}
      </form>
      <ProblemNotice problem={problem} />
      {typeof given === 'string' ? <p role="status">{given}</p> : given && <SlipPreview slip={given} />}
    </>
  );
}
