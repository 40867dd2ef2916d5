import './zones.css';
import type { ReactNode } from 'react';
import type { ZoneView } from '../../shared/contract/gate.ts';
import { limitPassed } from '../../shared/occupancy.ts';
import { useView } from '../core/connection.ts';
import { goTo } from '../core/route.ts';
import { useTexts } from '../text/use-text.ts';
import { Notice } from '../ui/notice.tsx';

export function outOf(count: number, limit: number | null): string {
  return limit === null ? String(count) : `${count} / ${limit}`;
}

/** A zone's head count against its limit. */
export function Gauge({ zone }: { zone: ZoneView }): ReactNode {
  const text = useTexts().gates;
  const { name, present, limit } = zone;
  const full = limitPassed(zone, zone);
  return (
    <section className="gauge" aria-label={name} data-full={full ?? undefined}>
      <h2>{name}</h2>
      <p>
        <strong className="figure">{outOf(present, limit)}</strong>{' '}
        {full ? text.full[full] : text.zones.inside(present)}
      </p>
      {limit !== null && (
        <meter
          aria-label={text.zones.present}
          value={present}
          max={limit}
          low={0.8 * limit}
          high={limit - 0.5}
          optimum={0}
        />
      )}
    </section>
  );
}

/** Says that this terminal's scans count nowhere, on a site that has zones. */
export function GateZoneNotice(): ReactNode {
  const text = useTexts().gates;
  const { zone, unlocked } = useView('gate');
  const zones = useView('zones');
  if (zones.length === 0 || zones.some(({ id }) => id === zone)) return null;
  return (
    <Notice
      tone="warning"
      link={unlocked && { label: text.chooseZone, onPress: () => goTo('office/settings/gate') }}
    >
      {zone === null ? text.noZone : text.unknownZone(zone)}
    </Notice>
  );
}
