import { type ReactNode, useState } from 'react';
import type { Moment, SlotId } from '../../../shared/activity.ts';
import type { Result } from '../../../shared/contract/commands.ts';
import type { SlotsView } from '../../../shared/contract/slots.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { StaffSlotPicker } from '../../slots/slot-picker.tsx';
import { nameMoment } from '../../slots/words.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Options } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';

const CHOICES = ['refund', 'move'] as const;

interface Props {
  title: string;
  slots: SlotsView;
  slot: SlotId;
  sold: number;
  onDone(outcome: Result<'slot.cancel'>): void;
  onClose(): void;
}

export function CancelDialog({ title, slots, slot, sold: present, onDone, onClose }: Props): ReactNode {
  const { cancel: text, roll } = useTexts().slots;
  const language = useLanguage();
  // The count falls while the tickets are being seen to, and the dialog must not change under the manager's eyes.
  const [sold] = useState(present);
  const [choice, setChoice] = useState<(typeof CHOICES)[number]>('refund');
  const [target, setTarget] = useState<Moment | null>(null);
  const to = choice === 'move' ? target : null;
  const refunding = sold > 0 && choice === 'refund';
  const action = to
    ? text.moveTo(nameMoment(to, language, slots.today))
    : refunding
      ? text.refund
      : roll.cancel;

  async function cancel(): Promise<undefined> {
    onDone(accepted(await askAside('slot.cancel', { slot, to })));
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
      {choice === 'move' && (
        <StaffSlotPicker slots={slots} activity={slot.activity} chosen={target} onPick={setTarget} />
      )}
    </FormDialog>
  );
}
