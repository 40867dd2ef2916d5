import type { ReactNode } from 'react';
import type { PastScan } from '../../shared/contract/gate.ts';
import { formatMinutes, localTime } from '../../shared/moment.ts';
import { useView } from '../core/connection.ts';
import { reasonFor, useWording } from './verdict.tsx';

function outcomeOf({ admission, direction, twist }: PastScan): 'in' | 'out' | 'refused' | 'let-in' | 'given' {
  if (twist === 'unwalked' || twist === 'stuck') return 'given';
  if (twist === 'let-in') return twist;
  return admission.kind === 'valid' ? direction : 'refused';
}

export function LastScans(): ReactNode {
  const wording = useWording();
  const text = wording.texts.gates;
  const { timeZone } = useView('terminal').shop;
  const { lastScans } = useView('gate');
  return (
    <section className="control-scans" aria-label={text.lastScans}>
      <h2>{text.lastScans}</h2>
      {lastScans.length === 0 && <p className="muted">{text.noScans}</p>}
      <ol>
        {lastScans.map((scan) => {
          const outcome = outcomeOf(scan);
          return (
            <li key={scan.serial} data-outcome={outcome}>
              <span className="figure muted">{formatMinutes(localTime(scan.at, timeZone).minutes)}</span>{' '}
              <strong>{text.outcomes[outcome]}</strong>
              <small>
                {[outcome === 'refused' && reasonFor(scan.admission, wording), scan.tariff]
                  .filter(Boolean)
                  .join(' · ')}
              </small>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
