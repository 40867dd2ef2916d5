import { type ReactNode, useState } from 'react';
import { ACTIVITY_LIMITS, parseTimes, type Slot, withException } from '../../../shared/activity.ts';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { useTexts } from '../../text/use-text.ts';
import { TextField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';
import { type Kept, saveChange } from './save-activity.ts';

interface Props extends Kept {
  title: string;
  day: number;
  /** The slot whose places change. With none, slots are added. */
  slot?: Slot;
  onClose(): void;
}

export function ExceptionDialog({ title, day, slot, onClose, ...kept }: Props): ReactNode {
  const { slots: text, office } = useTexts();
  const [time, setTime] = useState('');
  const [places, setPlaces] = useState(String(slot?.capacity || kept.activity.capacity));

  function save(): Promise<Reply> {
    const times = slot ? [slot.minutes] : parseTimes(time);
    if (times.length === 0) throw new Refusal('slot-time-invalid', time);
    const capacity = Number(places);
    return saveChange(
      kept,
      times.reduce((activity, minutes) => withException(activity, { day, minutes, capacity }), kept.activity),
    );
  }

  return (
    <FormDialog
      title={title}
      action={slot?.capacity === 0 ? text.roll.restore : office.save}
      send={save}
      onClose={onClose}
    >
      {!slot && (
        <TextField label={text.page.time} required placeholder="10:00" value={time} onChange={setTime} />
      )}
      <TextField
        label={text.activity.capacity}
        type="number"
        required
        min={1}
        max={ACTIVITY_LIMITS.capacity}
        value={places}
        onChange={setPlaces}
      />
    </FormDialog>
  );
}
