import { type ReactNode, useState } from 'react';
import type { ReviewElsewhere } from '../../../shared/contract/overview.ts';
import type { ReviewItem } from '../../../shared/contract/views.ts';
import { useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Decision } from './review-decision.tsx';

/** These lines lead to another screen, or end by themselves. */
const UNDECIDED = [
  'late-give-back',
  'unfinished-sale',
  'deposit-due',
  'silent-subscription',
  'stalled-work',
  'erasure-held',
];

interface Props {
  terminal: string;
  line: ReviewElsewhere['lines'][number] & { id: string };
}

/** Lets a manager deal with one of a web shop's lines. The line goes when the shop has acted. */
export function ShopDecision({ terminal, line }: Props): ReactNode {
  const [step, setStep] = useState<'listed' | 'asked' | 'sent'>('listed');
  const { sent } = useTexts().webShop;
  const words = Object.entries(useText().review.kinds).find(([kind]) => kind === line.kind)?.[1];
  if (!words?.action || UNDECIDED.includes(line.kind)) return null;
  if (step === 'sent') return <p role="status">{sent}</p>;
  if (step === 'listed') return <Button onPress={() => setStep('asked')}>{words.action}</Button>;
  return (
    <>
      <p>{words.advice}</p>
      <Decision
        item={{ ...line, providerReference: null } as ReviewItem}
        shop={terminal}
        onDone={() => setStep('sent')}
      />
    </>
  );
}
