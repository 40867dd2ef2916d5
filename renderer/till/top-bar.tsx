import {
  CircleCheck,
  CirclePause,
  Hourglass,
  Keyboard,
  LayoutDashboard,
  Lock,
  ReceiptText,
  TriangleAlert,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { COUNTED_MAX } from '../../shared/contract/follow-ups.ts';
import { LANGUAGE_NAMES, nextLanguage } from '../../shared/language.ts';
import { sum } from '../../shared/money.ts';
import { send, useView } from '../core/connection.ts';
import { goTo } from '../core/route.ts';
import { useLanguage, useText } from '../text/use-text.ts';
import { AlertDot } from '../ui/alert-dot.tsx';
import { Button } from '../ui/button.tsx';
import { HeadCountButton } from '../zones/at-till.tsx';
import { useIndicators } from './parts/indicators.ts';
import { openDialog } from './parts/use-dialog.ts';
import { atLeast } from './parts/use-longer-list.tsx';

export function TopBar(): ReactNode {
  const text = useText();
  const { shop, terminalId } = useView('terminal');
  const { member } = useView('session');
  const parked = useView('parked').length;
  const toReview = useView('review').length + sum(useView('reviewElsewhere').map(({ count }) => count));
  const followUps = useView('followUps');
  const payoutAlerts = useView('payouts').alerts;
  const language = nextLanguage(useLanguage());

  return (
    <header className="top-bar">
      <div className="top-bar-shop">
        <h1>{shop.name}</h1>
        <p className="muted">
          {terminalId} · {member?.name}
        </p>
      </div>
      {toReview > 0 && (
        <Button tone="danger" icon={TriangleAlert} onPress={() => openDialog({ kind: 'review' })}>
          {text.bar.review} <span className="count">{atLeast(toReview)}</span>
        </Button>
      )}
      {parked > 0 && (
        <Button icon={CirclePause} onPress={() => openDialog({ kind: 'parked' })}>
          {text.bar.parked} <span className="count">{atLeast(parked)}</span>
        </Button>
      )}
      {followUps.count > 0 && (
        <Button
          icon={Hourglass}
          tone={followUps.answered > 0 ? 'primary' : 'plain'}
          onPress={() => openDialog({ kind: 'follow-ups' })}
        >
          {text.followUps.title} <span className="count">{atLeast(followUps.count, COUNTED_MAX)}</span>
        </Button>
      )}
      <HeadCountButton />
      <Button icon={ReceiptText} onPress={() => openDialog({ kind: 'history' })}>
        {text.bar.history}
      </Button>
      <Button icon={LayoutDashboard} onPress={() => goTo('office')}>
        {text.frame.screens.office}
        <AlertDot count={payoutAlerts} label={text.bar.payoutAlerts} />
      </Button>
      <StatusButton />
      <Button
        tone="quiet"
        icon={Keyboard}
        aria-label={text.bar.shortcuts}
        onPress={() => openDialog({ kind: 'shortcuts' })}
      />
      <Button
        tone="quiet"
        data-icon=""
        lang={language}
        aria-label={`${language.toUpperCase()}, ${LANGUAGE_NAMES[language]}`}
        onPress={() => send('till.set-language', { language })}
      >
        {language.toUpperCase()}
      </Button>
      <Button tone="quiet" icon={Lock} aria-label={text.bar.lock} onPress={() => send('staff.lock', {})} />
    </header>
  );
}

/** The button says in words what is wrong, or that nothing is. Its panel gives the state of each part. */
function StatusButton(): ReactNode {
  const text = useText().status;
  const indicators = useIndicators();
  const faults = ['bad', 'weak'].flatMap((wanted) => indicators.filter(({ health }) => health === wanted));
  const [worst] = faults;
  const Icon = worst?.icon ?? CircleCheck;

  return (
    <Button
      tone="quiet"
      className="indicator"
      data-health={worst?.health ?? 'good'}
      onPress={() => openDialog({ kind: 'status' })}
    >
      <Icon size={20} />
      <span>
        {worst?.name ?? text.short} {faults.length > 1 && `+${faults.length - 1}`}{' '}
        <small>{worst?.state ?? text.allWell}</small>
      </span>
      {indicators.map(
        (each) =>
          each !== worst && (
            <span key={each.name} className="unseen">
              {each.name} {each.state}
            </span>
          ),
      )}
    </Button>
  );
}
