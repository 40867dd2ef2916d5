import { MapPin, School } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { nameOfProvenance } from '../../../shared/attendance-words.ts';
import { shortfallIn } from '../../../shared/party.ts';
import type { PricedBasket } from '../../../shared/pricing.ts';
import { send, useView, useViewPart } from '../../core/connection.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { AlertDot } from '../../ui/alert-dot.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { openDialog } from '../parts/use-dialog.ts';

// Who the basket is for.

export function GroupButton(): ReactNode {
  const text = useTexts().groups.till;
  const expected = useViewPart('groups', (groups) => groups?.expected);
  if (expected === undefined) return null;
  return (
    <Button
      tone="quiet"
      icon={School}
      className="group-button"
      data-icon=""
      title={text.title}
      aria-label={text.title}
      onPress={() => openDialog({ kind: 'group' })}
    >
      <AlertDot count={expected} label={text.waiting(expected)} />
    </Button>
  );
}

export function GroupName({ basket: { party, organisation } }: { basket: PricedBasket }): ReactNode {
  const { oneTicket } = useTexts().groups.till;
  const name = party?.name ?? organisation?.name;
  return (
    name && (
      <p className="basket-group">
        <strong>{name}</strong> {party && <small>{oneTicket}</small>}
      </p>
    )
  );
}

/** It only warns, since a group may be willing to wait. Any more than one zone would push the lines off the screen. */
export function GroupRoom({ basket: { lines } }: { basket: PricedBasket }): ReactNode {
  const text = useTexts().groups.till;
  const today = useViewPart('groups', (groups) => groups?.day ?? 0);
  const [short] = useView('zones').flatMap((zone) => {
    const shortfall = shortfallIn(zone, lines, today);
    return shortfall ? { ...shortfall, name: zone.name } : [];
  });
  return (
    short && (
      <div className="money-notices">
        <Notice tone="warning">
          {(short.limit === 'day' ? text.noRoomToday : text.noRoom)(short.name, short.room, short.heads)}
        </Notice>
      </div>
    )
  );
}

/** Paying skips the question, so it never holds the queue up. */
export const Provenance = memo(function Provenance({
  saleId,
  given,
}: {
  saleId: string;
  given: string | undefined;
}): ReactNode {
  const [text, language] = [useTexts().provenance, useLanguage()];
  const usual = useViewPart('books', ({ provenances }) => provenances?.join(' '));
  if (usual === undefined) return null;
  const offered = usual.split(' ').filter(Boolean);
  const isOther = given !== undefined && !offered.includes(given);
  return (
    <fieldset className="basket-provenance" aria-label={text.title}>
      {offered.length > 0 ? <small>{text.postcode}</small> : <MapPin size={18} />}
      {offered.map((each) => (
        <Button
          key={each}
          aria-pressed={each === given}
          onPress={() => send('sale.set-provenance', { saleId, provenance: each === given ? null : each })}
        >
          {nameOfProvenance(each, language)}
        </Button>
      ))}
      <Button aria-pressed={isOther} onPress={() => openDialog({ kind: 'provenance' })}>
        {isOther ? nameOfProvenance(given, language) : `${offered.length > 0 ? text.other : text.postcode}…`}
      </Button>
    </fieldset>
  );
});
