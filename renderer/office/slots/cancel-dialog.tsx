import { type ReactNode, useState } from 'react';
import { isSameMoment, type Moment, type SlotId } from '../../../shared/activity.ts';
import type { Result } from '../../../shared/contract/commands.ts';
import type { OfferedSlot, SlotsView } from '../../../shared/contract/slots.ts';
import { nameMoment } from '../../../shared/messages/slots.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { StaffSlotPicker } from '../../slots/slot-picker.tsx';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Options } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';

const CHOICES = ['refund', 'move'] as const;

interface Props {
  title: string;
  slots: SlotsView;
  slot: SlotId;
  offered: OfferedSlot;
  onDone(outcome: Result<'slot.cancel'>): void;
  onClose(): void;
}

export function CancelDialog({ title, slots, slot, offered, onDone, onClose }: Props): ReactNode {
  const { cancel: text, roll } = useTexts().slots;
  const language = useLanguage();
  // The count falls while the tickets are being seen to, and the dialog must not change under the manager's eyes.
  const [{ sold, held, allotted }] = useState(offered);
  const [choice, setChoice] = useState<(typeof CHOICES)[number]>('refund');
  const [target, setTarget] = useState<(Moment & { free: number }) | null>(null);
  const to = choice === 'move' && target && !isSameMoment(target, slot) ? target : null;
  const refunding = sold > 0 && choice === 'refund';
  const action = to
    ? text.moveTo(nameMoment(to, language, slots.today))
    : refunding
      ? text.refund
      : roll.cancel;

  async function cancel(): Promise<undefined> {
    onDone(accepted(await askAside('slot.cancel', { slot, to: to && { day: to.day, minutes: to.minutes } })));
  }

  return (
    <FormDialog
      wide
      slow
      title={title}
      action={action}
      ready={choice === 'refund' || to !== null}
      send={cancel}
      onClose={onClose}
    >
      <p>{text.advice(sold)}</p>
      {held > 0 && <p>{text.held(held)}</p>}
      {allotted > 0 && <p>{text.allotted(allotted)}</p>}
      {sold > 0 && (
        <Options
          legend={text.what}
          options={CHOICES}
          value={choice}
          names={text.choices}
          onChange={setChoice}
        />
      )}
      {refunding && <p className="muted">{text.byHand}</p>}
      {to && to.free < sold && <Notice tone="warning">{text.tooFew(to.free)}</Notice>}
      {choice === 'move' && (
        <StaffSlotPicker
          slots={slots}
          activity={slot.activity}
          chosen={to}
          onPick={(at, free) => setTarget({ ...at, free })}
        />
      )}
    </FormDialog>
  );
}
