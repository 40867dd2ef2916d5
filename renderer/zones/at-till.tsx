import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ZoneView } from '../../shared/contract/gate.ts';
import { limitPassed } from '../../shared/occupancy.ts';
import { useView } from '../core/connection.ts';
import { goTo } from '../core/route.ts';
import { useTexts } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { outOf } from './counts.tsx';

const shareOf = ({ present, limit }: ZoneView): number => present / (limit ?? Infinity);

/** The top bar has room for one count, which is that of the fullest zone. */
export function HeadCountButton(): ReactNode {
  const [zone] = useView('zones').toSorted((one, other) => shareOf(other) - shareOf(one));
  if (!zone) return null;
  const count = outOf(zone.present, zone.limit);
  return (
    <Button
      icon={Users}
      tone={limitPassed(zone, zone) ? 'danger' : 'quiet'}
      title={zone.name}
      aria-label={`${zone.name}, ${count}`}
      onPress={() => goTo('office/zones')}
    >
      <span className="figure">{count}</span>
    </Button>
  );
}

/** A cashier can still sell, to someone who is willing to wait. */
export function FullZones(): ReactNode {
  const text = useTexts().gates;
  return useView('zones').map((zone) => {
    const full = limitPassed(zone, zone);
    return (
      full && (
        <Notice key={zone.id} tone="warning">
          {text.zones.isFull(zone.name, text.full[full])}
        </Notice>
      )
    );
  });
}
