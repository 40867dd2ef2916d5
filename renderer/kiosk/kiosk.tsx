import { PayByBadge } from './badge.tsx';
import { Collecting } from './last-screens.tsx';
import './kiosk.css';
import { type CSSProperties, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { showRefusal } from '../core/connection.ts';
import { useScanner } from '../core/use-scanner.ts';
import { Choose } from './choose.tsx';
import { Email } from './email.tsx';
import { focusStart, keepFocus } from './focus.ts';
import { AtCounter, NoPaper, OnScreen, Printing } from './hand-over.tsx';
import { Identify } from './identify.tsx';
import { IdleWarning } from './idle-warning.tsx';
import { listenForArrows } from './keypad.ts';
import { Ended, Thanks } from './last-screens.tsx';
import { lockDown } from './lock-down.ts';
import { Paying } from './paying.tsx';
import { Preferences } from './preferences.tsx';
import { Provenance } from './provenance.tsx';
import { Counter, Format, Review } from './review.tsx';
import { useSpeech } from './speech.ts';
import { StaffDoor } from './staff-door.tsx';
import { useKiosk } from './use-kiosk.ts';
import { OutOfService, Welcome } from './welcome.tsx';

const STAGES = {
  closed: OutOfService,
  welcome: Welcome,
  choose: Choose,
  provenance: Provenance,
  review: Review,
  format: Format,
  counter: Counter,
  identify: Identify,
  badge: PayByBadge,
  paying: Paying,
  printing: Printing,
  'no-paper': NoPaper,
  'on-screen': OnScreen,
  'at-counter': AtCounter,
  collecting: Collecting,
  thanks: Thanks,
  email: Email,
  ended: Ended,
};

export function Kiosk(): ReactNode {
  const { stage, outage, language, aids, storefront, endsAt, sale, provenances } = useKiosk();
  const root = useRef<HTMLDivElement>(null);
  useScanner('kiosk');
  useEffect(lockDown, []);
  useLayoutEffect(listenForArrows, []);
  useEffect(() => (root.current ? keepFocus(root.current) : undefined), []);
  useSpeech(root, language, aids.includes('voice'));

  const closed = outage === 'clock' ? !sale?.completion : stage === 'welcome' && outage !== null;
  const screen = closed ? 'closed' : stage === 'review' && provenances ? 'provenance' : stage;
  const Stage = STAGES[screen];
  // Each screen starts from its field or its safe action, with nothing left of the last.
  useEffect(() => {
    showRefusal(null);
    if (screen) focusStart();
  }, [screen]);

  const warns =
    endsAt !== null &&
    !closed &&
    !['welcome', 'printing', 'at-counter', 'collecting', 'thanks', 'ended'].includes(stage);
  return (
    <div
      ref={root}
      className="kiosk"
      lang={language}
      data-aids={aids.join(' ')}
      style={{ '--brand': storefront.colour } as CSSProperties}
    >
      <div className="kiosk-reach">
        <StaffDoor />
        <Stage />
        <Preferences />
        {warns && <IdleWarning key={endsAt} endsAt={endsAt} />}
      </div>
    </div>
  );
}
