import { Pencil, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ZoneView } from '../../shared/contract/gate.ts';
import {
  DIRECTIONS,
  type Direction,
  GROUP_MAX,
  limitPassed,
  ZONE_LIMIT_MAX,
} from '../../shared/occupancy.ts';
import { ask } from '../core/connection.ts';
import { useTexts } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { Options, TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form.tsx';
import { KeypadField } from '../ui/keypad-field.tsx';
import { Notice } from '../ui/notice.tsx';

interface Props {
  zone: ZoneView;
  onClose(): void;
}

/** Lets staff count a group in or out, and correct a zone's count. */
export function CountButtons({ zone }: Pick<Props, 'zone'>): ReactNode {
  const { group, correcting } = useTexts().gates;
  const [open, setOpen] = useState<'group' | 'correction' | null>(null);
  const Dialog = open && { group: Group, correction: Correction }[open];
  return (
    <>
      <Button icon={Users} onPress={() => setOpen('group')}>
        {group.action}
      </Button>
      <Button icon={Pencil} onPress={() => setOpen('correction')}>
        {correcting.action}
      </Button>
      {Dialog && <Dialog zone={zone} onClose={() => setOpen(null)} />}
    </>
  );
}

function Correction({ zone: { id, name, present }, onClose }: Props): ReactNode {
  const text = useTexts().gates.correcting;
  const [typed, setTyped] = useState('');
  const digits = typed.replace(/\s/g, '');
  return (
    <FormDialog
      title={text.title(name)}
      action={text.action}
      ready={/^\d+$/.test(digits) && Number(digits) <= ZONE_LIMIT_MAX}
      send={() => ask('zone.correct', { id, present: Number(digits) })}
      onClose={onClose}
    >
      <KeypadField
        kind="whole"
        label={text.present}
        placeholder={String(present)}
        value={typed}
        onChange={setTyped}
      />
    </FormDialog>
  );
}

function Group({ zone, onClose }: Props): ReactNode {
  const { gates, office } = useTexts();
  const text = gates.group;
  const [direction, setDirection] = useState<Direction>('in');
  const [name, setName] = useState('');
  const [typed, setTyped] = useState('');
  const heads = Number(typed);
  return (
    <FormDialog
      title={text.title(zone.name)}
      action={office.save}
      send={() => ask('zone.group', { id: zone.id, direction, heads, name: name.trim() || text.action })}
      onClose={onClose}
    >
      <Options
        legend={text.legend}
        options={DIRECTIONS}
        value={direction}
        names={text.directions}
        onChange={setDirection}
      />
      <TextField
        required
        type="number"
        min={1}
        max={GROUP_MAX}
        label={text.heads}
        value={typed}
        onChange={setTyped}
      />
      <TextField label={text.name} maxLength={120} value={name} onChange={setName} />
      {direction === 'in' && heads > 0 && limitPassed(zone, zone, { way: 'group', heads }) && (
        <Notice tone="warning">{text.over}</Notice>
      )}
    </FormDialog>
  );
}
