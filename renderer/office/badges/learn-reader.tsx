import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { maskedBadge } from '../../../shared/slip/balance-words.ts';
import { BadgeForm } from '../../badges/badge-form.tsx';
import { ask, useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Notice } from '../../ui/notice.tsx';

/** Teaches a reader its format, from a badge that the site knows. */
export function LearnReader(): ReactNode {
  const text = useTexts().badges.reader;
  const hasOther = useView('gate').otherReader !== 'absent';
  const [learnt, setLearnt] = useState<{ label: string } | null>(null);

  async function learn(code: string | null): Promise<Reply> {
    const reply = await ask('badge.learn-reader', { text: code });
    setLearnt(reply.ok ? reply.value : null);
    return reply;
  }

  return (
    <div className="stack">
      <p>{text.advice}</p>
      {learnt && <Notice tone="success">{text.learnt(maskedBadge(learnt))}</Notice>}
      <BadgeForm
        action={text.learn}
        send={learn}
        instead={hasOther && { label: text.other, send: () => learn(null) }}
      />
    </div>
  );
}
