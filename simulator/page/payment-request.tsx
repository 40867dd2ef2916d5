import { Check } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { PendingRequest } from '../ancv/index.ts';
import { useCommands } from './connection.ts';
import { formatEuros, parseTypedEuros, toTypedEuros } from './euros.ts';
import { ProblemNotice } from './notice.tsx';

export function PaymentRequest({
  accountId,
  request,
}: {
  accountId: string;
  request: PendingRequest;
}): ReactNode {
  const [problem, send] = useCommands();
  const [typed, setTyped] = useState(toTypedEuros(request.amount));
  const adjusting = request.step === 'adjustment';
  const adjust = (): void => send({ type: 'adjust', accountId, cents: parseTypedEuros(typed) ?? 0 });

  return (
    <>
      <div className="request" role="status">
        <span className="merchant">{request.merchant}</span>
        <strong>{formatEuros(adjusting ? request.asked : request.amount)}</strong>
        {!adjusting && request.amount < request.asked && (
          <span className="hint">sur {formatEuros(request.asked)} demandés</span>
        )}
      </div>
      <ProblemNotice problem={problem} />
      {adjusting ? (
        <div className="pair">
          <label className="amount">
            <span>Montant</span>
            <input
              inputMode="decimal"
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
              onFocus={(event) => event.target.select()}
              onKeyDown={(event) => event.key === 'Enter' && adjust()}
            />
          </label>
          <button type="button" className="primary" onClick={adjust}>
            Continuer
          </button>
        </div>
      ) : (
        <button type="button" className="primary" onClick={() => send({ type: 'approve', accountId })}>
          <Check /> Valider le paiement
        </button>
      )}
      <div className="pair">
        <button type="button" onClick={() => send({ type: 'refuse', accountId })}>
          Refuser
        </button>
        <button type="button" onClick={() => send({ type: 'enterWrongCode', accountId })}>
          Code erroné
        </button>
      </div>
      <Countdown until={request.expiresAt} />
    </>
  );
}

function Countdown({ until }: { until: number }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 500);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, Math.floor((until - now) / 1000));
  return (
    <p className="hint">
      Il reste {Math.floor(seconds / 60)} min {String(seconds % 60).padStart(2, '0')} s pour répondre.
    </p>
  );
}
