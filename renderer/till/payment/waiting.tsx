import { TEXTS } from '../../../shared/language.ts';
import { isConnect, wordingKindOf } from '../../../shared/means.ts';
import { STEP_ICONS } from '../../ui/means-icons.ts';
import './waiting.css';
import { CircleHelp, CirclePause, Keyboard, Printer, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AttemptView } from '../../../shared/contract/sale-view.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import type { UnsettledState } from '../../../shared/payment.ts';
import { send, useView } from '../../core/connection.ts';
import { openPaymentPage, usePaymentPage } from '../../core/payment-page.ts';
import { useLanguage, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Countdown } from '../../ui/countdown.tsx';
import { Notice } from '../../ui/notice.tsx';
import { PaymentQr, payableQr } from '../../ui/payment-qr.tsx';
import { Spinner } from '../../ui/spinner.tsx';
import { openDialog } from '../parts/use-dialog.ts';
import { BigAmount } from './amount-due.tsx';
import { Steps } from './steps.tsx';

/** A payment under way: what is awaited, from whom, and for how long. */
export function Waiting({ attempt, state }: { attempt: AttemptView; state: UnsettledState }): ReactNode {
  const { connect: text, card, basket, byMoney } = useText();
  const language = useLanguage();
  const { printer } = useView('status');
  const { id: attemptId, method, payer } = attempt;
  const { step, expiresAt } = state.progress;
  const forManager = state.status === 'unknown' && state.needsManager;
  const qr = forManager ? null : payableQr(attempt);
  const Picture = forManager ? CircleHelp : STEP_ICONS[step];
  const scanSentence = byMoney[wordingKindOf(method)].scan;
  const sentences = {
    ...card.steps,
    starting: text.starting,
    scan: scanSentence,
    'scan-again': scanSentence,
    link: scanSentence,
    adjust: text.adjust,
    confirm: text.confirm,
  };

  usePaymentPage(step === 'open-page' ? attemptId : null);

  return (
    <>
      <div className="payment-body">
        {isConnect(method) && <Steps method={method} step={step} />}
        <div className="waiting" data-ancv={isConnect(method) ? '' : undefined}>
          <div className="waiting-picture">
            {qr && <PaymentQr png={qr} alt={text.qr} />}
            {!qr && (Picture ? <Picture size={112} strokeWidth={1} /> : <Spinner size={56} />)}
          </div>
          <div className="stack">
            <BigAmount label={TEXTS[language].takings.ways[method]} amount={attempt.asked} />
            <p className="waiting-sentence" role="status">
              {forManager ? card.callManager : sentences[step]}
            </p>
            {qr && method === 'ancv-qr' && <p className="muted">{text.orScanCustomer}</p>}
            {step === 'terminal' && !forManager && <p className="muted">{card.redButton}</p>}
            {payer && (
              <p className="muted">
                {text.account} {payer}
              </p>
            )}
            {step === 'open-page' && (
              <Button tone="primary" onPress={() => openPaymentPage(attemptId)}>
                {card.openPage}
              </Button>
            )}
            {forManager ? (
              <Button tone="primary" onPress={() => openDialog({ kind: 'review' })}>
                {card.decide}
              </Button>
            ) : (
              expiresAt !== null && (
                <Countdown
                  key={expiresAt}
                  expiresAt={expiresAt}
                  assuredUntil={state.progress.assuredUntil}
                  words={text}
                />
              )
            )}
          </div>
        </div>
        <Trouble state={state} />
      </div>
      <footer>
        {forManager ? (
          <Button icon={CirclePause} onPress={() => send('sale.park', {})}>
            {basket.park}
          </Button>
        ) : (
          <Button tone="danger" icon={X} onPress={() => send('payment.abandon', { attemptId })}>
            {text.cancel}
          </Button>
        )}
        {method === 'ancv-qr' && step !== 'confirm' && (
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

function Trouble({ state }: { state: UnsettledState }): ReactNode {
  const { connect, card } = useText();
  const language = useLanguage();
  const { step, setback } = state.progress;
  const [cause, advice] =
    state.status === 'unknown'
      ? [state.cause, !state.needsManager && connect.doubt]
      : [setback, card.canRetry];
  if (cause === undefined)
    return step === 'scan-again' && <Notice tone="warning">{connect.scanAgain}</Notice>;
  return (
    <Notice tone="warning">
      <strong>{explainPayment(cause, language)}</strong> {advice}
    </Notice>
  );
}
