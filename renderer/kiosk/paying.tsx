import { Keyboard } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { paymentPagePath } from '../../shared/contract/bridge.ts';
import { isConnect, isOnDevice } from '../../shared/means.ts';
import { meansName } from '../../shared/messages/visitor.ts';
import { isUnsettled } from '../../shared/payment.ts';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Countdown } from '../ui/countdown.tsx';
import { STEP_ICONS } from '../ui/means-icons.ts';
import { Notice } from '../ui/notice.tsx';
import { PaymentQr, payableQr } from '../ui/payment-qr.tsx';
import { Spinner } from '../ui/spinner.tsx';
import { Amount, Back, Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

let paymentWindow: Window | null = null;

/** In a browser the kiosk keeps hold of the window, unlike the till: nobody else is there to close it. */
function openPaymentPage(attemptId: string): void {
  paymentWindow?.close();
  paymentWindow = window.open(paymentPagePath(attemptId), '_blank', 'popup,width=560,height=760');
}

export function Paying(): ReactNode {
  const { text, sale, endsAt } = useKiosk();
  const attempt = sale?.attempt;
  const state = attempt && isUnsettled(attempt.state) ? attempt.state : null;
  const [attemptId, step] = [attempt?.id, state?.progress.step];
  useEffect(() => {
    if (attemptId && step === 'open-page') openPaymentPage(attemptId);
  }, [attemptId, step]);
  useEffect(() => () => paymentWindow?.close(), []);
  if (!attempt || !state || !step) return null;

  const { method, asked } = attempt;
  const { steps } = text.paying;
  const scan = isConnect(method) ? steps.scan : steps.link;
  const title = { ...steps, scan, 'scan-again': scan, 'open-page': steps.page }[step];
  const qr = payableQr(attempt);
  const Picture = STEP_ICONS[step];
  const { expiresAt, assuredUntil, setback } = state.progress;
  const deadline = Math.min(expiresAt ?? Infinity, endsAt ?? Infinity);

  const actions = !isOnDevice(method) && (
    <>
      <Back to="review" />
      {method === 'ancv-qr' && step !== 'confirm' && (
        <Button icon={Keyboard} onPress={() => send('kiosk.show', { page: 'identify' })}>
          {text.paying.type}
        </Button>
      )}
    </>
  );
  return (
    <Page
      title={title}
      className={isConnect(method) ? 'kiosk-halves kiosk-ancv' : 'kiosk-halves'}
      actions={actions}
    >
      <div className="kiosk-picture">
        {qr ? <PaymentQr png={qr} alt={text.paying.qr} /> : Picture ? <Picture /> : <Spinner />}
      </div>
      <div className="stack">
        <Amount label={meansName(text, method)} amount={asked} />
        {qr && method === 'ancv-qr' && <p data-spoken>{text.paying.orScan}</p>}
        {step === 'terminal' && <p data-spoken>{text.paying.redButton}</p>}
        {step === 'open-page' && (
          <Button tone="primary" data-first onPress={() => openPaymentPage(attempt.id)}>
            {text.paying.openPage}
          </Button>
        )}
        {expiresAt !== null && (
          <Countdown
            key={deadline}
            expiresAt={deadline}
            assuredUntil={assuredUntil}
            words={{ ...text.paying, timeUp: steps.starting }}
          />
        )}
        {state.status === 'unknown' ? (
          // A card terminal gives nothing back by itself, so the kiosk promises nothing for it.
          <Notice tone="warning">{isOnDevice(method) ? steps.verifying : text.paying.doubt}</Notice>
        ) : (
          (setback || step === 'scan-again') && <Notice tone="warning">{text.paying.retry}</Notice>
        )}
      </div>
    </Page>
  );
}
