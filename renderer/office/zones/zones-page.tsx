import { MonitorUp, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { asRead } from '../../../shared/contract/as-read.ts';
import { ZONE_LIMIT_MAX, type Zone } from '../../../shared/occupancy.ts';
import { ask, useView } from '../../core/connection.ts';
import { openDisplay } from '../../core/open-display.ts';
import { useOnDuty } from '../../staff/staff-only.tsx';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { TextField } from '../../ui/fields.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { CountButtons } from '../../zones/count-buttons.tsx';
import { GateZoneNotice, Gauge, outOf } from '../../zones/counts.tsx';
import { Card, RemoveButton } from '../parts/parts.tsx';
import { ZoneLog } from './zone-log.tsx';

const withoutCounts = ({ id, name, limit, dailyLimit }: Zone): Zone => ({ id, name, limit, dailyLimit });

export function ZonesPage(): ReactNode {
  const { gates, till } = useTexts();
  const text = gates.zones;
  const zones = useView('zones');
  const site = useView('site');
  const hasOffice = site?.duty !== 'gate';
  const edits = useOnDuty()?.role === 'manager' && hasOffice;
  const [open, setOpen] = useState<Zone | 'new' | null>(null);
  function reload(): void {
    const fresh = zones.find(({ id }) => open !== 'new' && id === open?.id);
    setOpen(fresh ? withoutCounts(fresh) : null);
  }

  return (
    <>
      {zones.length === 0 && <p>{text.none}</p>}
      <div className="row">
        {edits && (
          <Button tone={zones.length === 0 ? 'primary' : 'plain'} icon={Plus} onPress={() => setOpen('new')}>
            {text.add}
          </Button>
        )}
        {zones.length > 0 && (
          <Button icon={MonitorUp} onPress={() => openDisplay('occupancy')}>
            {till.frame.screens.occupancy}
          </Button>
        )}
      </div>
      {/* In a site of several terminals, a till seldom checks tickets. */}
      {(!site || !hasOffice) && <GateZoneNotice />}
      <div className="cards">
        {zones.map((zone) => (
          <Card key={zone.id}>
            <Gauge zone={zone} />
            <p>{text.total(outOf(zone.total, zone.dailyLimit))}</p>
            <div className="row">
              <CountButtons zone={zone} />
              {edits && <Button onPress={() => setOpen(withoutCounts(zone))}>{text.edit}</Button>}
            </div>
          </Card>
        ))}
      </div>
      {zones.length > 0 && hasOffice && <ZoneLog />}
      {open && (
        <ZoneDialog
          key={JSON.stringify(open)}
          zone={open === 'new' ? null : open}
          onClose={() => setOpen(null)}
          onReload={reload}
        />
      )}
    </>
  );
}

interface DialogProps {
  zone: Zone | null;
  onClose(): void;
  onReload(): void;
}

function ZoneDialog({ zone, onClose, onReload }: DialogProps): ReactNode {
  const { gates, office } = useTexts();
  const text = gates.zones;
  const [fields, setFields] = useState({ id: null, name: '', limit: null, dailyLimit: null, ...zone });
  const { problem, run, onSubmit } = useSubmit(onClose);
  const limitField = (name: 'limit' | 'dailyLimit'): ReactNode => (
    <TextField
      type="number"
      min={1}
      max={ZONE_LIMIT_MAX}
      label={text[name]}
      placeholder={text.noLimit}
      value={fields[name] ?? ''}
      onChange={(typed) => setFields({ ...fields, [name]: typed === '' ? null : Number(typed) })}
    />
  );
  return (
    <Dialog title={zone?.name ?? text.add} onClose={onClose}>
      <form
        className="stack"
        onSubmit={onSubmit(() => ask('zone.save', { ...fields, read: zone ? asRead(zone) : undefined }))}
      >
        <TextField
          label={text.name}
          maxLength={60}
          value={fields.name}
          onChange={(name) => setFields({ ...fields, name })}
        />
        {limitField('limit')}
        {limitField('dailyLimit')}
        <EditProblem problem={problem} onReload={onReload} />
        <div className="row">
          <Button type="submit" tone="primary" disabled={fields.name.trim() === ''}>
            {office.save}
          </Button>
          {zone && <RemoveButton onConfirm={() => run(() => ask('zone.remove', { id: zone.id }))} />}
        </div>
      </form>
    </Dialog>
  );
}
