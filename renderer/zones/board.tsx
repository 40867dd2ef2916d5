import './zones.css';
import type { ReactNode } from 'react';
import { limitPassed } from '../../shared/occupancy.ts';
import { useView } from '../core/connection.ts';
import { useTexts } from '../text/use-text.ts';

/** The public display of occupancy. */
export function Board(): ReactNode {
  const text = useTexts().gates;
  const { shop } = useView('terminal');
  return (
    <main className="occupancy">
      <h1 className="unseen">{shop.name}</h1>
      {useView('zones').map((zone) => {
        const { id, name, present, total, limit, dailyLimit } = zone;
        const full = limitPassed(zone, zone);
        const left = Math.min((limit ?? Infinity) - present, (dailyLimit ?? Infinity) - total);
        return (
          <section key={id} className="centred" data-full={full ?? undefined}>
            <h2>{name}</h2>
            <strong className="figure">{present}</strong>
            <p>{text.zones.inside(present)}</p>
            {left !== Infinity && <p>{full ? text.full[full] : text.zones.left(left)}</p>}
            {limit !== null && <small>{text.zones.most(limit)}</small>}
          </section>
        );
      })}
    </main>
  );
}
