import './connect.css';
import { Check, Keyboard, Printer, Smartphone, Timer, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AttemptView } from '../../../shared/contract/views.ts';
import { METHOD_NAMES } from '../../../shared/messages/methods.ts';
import { explainPayment, SCAN_SENTENCE } from '../../../shared/messages/payment.ts';
import type { Step, UnsettledState } from '../../../shared/payment.ts';
import { send, useView } from '../../core/connection.ts';
import { useLanguage, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Spinner } from '../../ui/spinner.tsx';
import { useSecondsLeft } from '../../ui/use-seconds-left.ts';
import { openDialog } from '../dialogs/use-dialog.ts';
import { BigAmount } from './amount-due.tsx';

/** ANCV's image is shown at its own size, pixel for pixel. */
const QR_SIZE = 300;

/** A Chèque-Vacances Connect payment under way, following the customer's phone. */
export function Connect({ attempt, state }: { attempt: AttemptView; state: UnsettledState }): ReactNode {
  const text = useText().connect;
  const language = useLanguage();
  const { printer } = useView('status');
  const { id: attemptId, method, payer } = attempt;
  const { step, expiresAt } = state.progress;
  const onPhone = step === 'adjust' || step === 'confirm';
  const qr = step === 'scan' || step === 'scan-again' ? attempt.qrPngBase64 : null;

  return (
    <>
      <div className="payment-body">
        <Steps method={method} step={step} />
        <div className="connect">
          <div className="connect-picture">
            {qr && (
              <img
                src={`data:image/png;base64,${qr}`}
                width={QR_SIZE}
                height={QR_SIZE}
                decoding="sync"
                alt={text.qr}
              />
            )}
            {!qr && (onPhone ? <Smartphone size={112} strokeWidth={1} /> : <Spinner size={56} />)}
          </div>
          <div className="stack">
            <BigAmount label={METHOD_NAMES[language][method]} amount={attempt.asked} />
            <p className="connect-sentence" role="status">
              {qr ? SCAN_SENTENCE[language] : text[onPhone ? step : 'starting']}
            </p>
            {qr && <p className="muted">{text.orScanCustomer}</p>}
            {payer && (
              <p className="muted">
                {text.account} {payer}
              </p>
            )}
            {expiresAt !== null && <Countdown key={expiresAt} expiresAt={expiresAt} />}
          </div>
        </div>
        {state.status === 'unknown' ? (
          <Notice tone="warning">
            <strong>{explainPayment(state.cause, language)}</strong> {text.doubt}
          </Notice>
        ) : (
          step === 'scan-again' && <Notice tone="warning">{text.scanAgain}</Notice>
        )}
      </div>
      <footer>
        <Button tone="danger" icon={X} onPress={() => send('payment.abandon', { attemptId })}>
          {text.cancel}
        </Button>
        {method === 'ancv-qr' && !onPhone && (
          <Button icon={Keyboard} onPress={() => openDialog({ kind: 'beneficiary' })}>
            {text.type}
          </Button>
        )}
        {qr && printer !== 'absent' && (
          <Button icon={Printer} onPress={() => send('print.payment-slip', { attemptId })}>
            {text.print}
          </Button>
        )}
      </footer>
    </>
  );
}

const POSITIONS: Record<Step, number> = { starting: 0, scan: 1, 'scan-again': 1, adjust: 1, confirm: 2 };

/** ANCV reports the choice of the amount for a transaction, but not for a QR code. */
function Steps({ method, step }: { method: AttemptView['method']; step: Step }): ReactNode {
  const { steps, progress } = useText().connect;
  const names = [steps.request, method === 'ancv-qr' ? steps.scan : steps.adjust, steps.confirm];
  return (
    <ol className="steps" aria-label={progress}>
      {names.map((name, index) => (
        <li key={name} aria-current={index === POSITIONS[step] ? 'step' : undefined}>
          <span>{index < POSITIONS[step] ? <Check size={16} /> : index + 1}</span>
          {name}
        </li>
      ))}
    </ol>
  );
}

function Countdown({ expiresAt }: { expiresAt: number }): ReactNode {
  const text = useText().connect;
  const seconds = useSecondsLeft(expiresAt);
  const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return (
    <p className="countdown" role="timer">
      <Timer size={20} />
      {seconds === 0 ? text.timeUp : text.timeLeft}{' '}
      {seconds > 0 && <strong className="figure">{clock}</strong>}
    </p>
  );
}
