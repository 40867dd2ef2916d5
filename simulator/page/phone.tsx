import './phone.css';
import { Barcode, ScanBarcode, ScanQrCode, Smartphone } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { AccountView, PanelView, PaymentOutcome } from '../panel/view.ts';
import { useCommands } from './connection.ts';
import { formatEuros } from './euros.ts';
import { Notice, ProblemNotice, type Tone } from './notice.tsx';
import { PaymentRequest } from './payment-request.tsx';
import { PhoneBrowser } from './phone-browser.tsx';
import { Requests } from './requests.tsx';

export function Phone({ view }: { view: PanelView }): ReactNode {
  const [chosenId, choose] = useState<string>();
  const [openedLink, openLink] = useState<string | null>(null);
  const account = view.accounts.find(({ id }) => id === chosenId) ?? view.accounts[0];

  // A request sent to a typed account number brings that phone forward, as a notification would.
  const ringingId = view.accounts.find(({ pending }) => pending)?.id;
  useEffect(() => {
    if (!ringingId) return;
    choose(ringingId);
    openLink(null);
  }, [ringingId]);

  if (!account) return null;
  const { pending } = account;
  return (
    <section>
      <h2>
        <Smartphone /> Téléphone du client
      </h2>
      {openedLink ? (
        <LinkScreen accountId={account.id} view={view} url={openedLink} openLink={openLink} />
      ) : (
        <div className="phone">
          <select aria-label="Compte" value={account.id} onChange={(event) => choose(event.target.value)}>
            {view.accounts.map(({ id, label, balance }) => (
              <option key={id} value={id}>
                {label} · {formatEuros(balance)}
              </option>
            ))}
          </select>
          <p className="hint identifiers">
            <span>{account.id}</span>
            <span>{account.email}</span>
          </p>
          {pending ? (
            <PaymentRequest key={pending.transactionId} accountId={account.id} request={pending} />
          ) : (
            <HomeScreen key={account.id} account={account} view={view} openLink={openLink} />
          )}
        </div>
      )}
    </section>
  );
}

interface ScreenProps {
  view: PanelView;
  openLink(url: string | null): void;
}

function ScanButton({ view, openLink, onAncvCode }: ScreenProps & { onAncvCode(): void }): ReactNode {
  const scan = (): void => (view.paymentLink ? openLink(view.paymentLink) : onAncvCode());
  return (
    <button type="button" className="primary" disabled={!view.qrDisplayed} onClick={scan}>
      <ScanQrCode /> Scanner le QR Code
    </button>
  );
}

/** The page stays open after the payment, so the till's next code can be scanned from here. */
function LinkScreen({
  accountId,
  url,
  view,
  openLink,
}: ScreenProps & { accountId: string; url: string }): ReactNode {
  const [problem, send] = useCommands();
  return (
    <>
      <ProblemNotice problem={problem} />
      {view.qrDisplayed && view.paymentLink !== url && (
        <ScanButton view={view} openLink={openLink} onAncvCode={() => send({ type: 'scan', accountId })} />
      )}
      <PhoneBrowser url={url} onClose={() => openLink(null)} />
    </>
  );
}

function HomeScreen({ account, view, openLink }: ScreenProps & { account: AccountView }): ReactNode {
  const [problem, send] = useCommands();
  const [barcodeShown, showBarcode] = useState(false);
  const { id: accountId, lastOutcome } = account;
  return (
    <>
      <ProblemNotice problem={problem} />
      {lastOutcome && !problem && <OutcomeNotice outcome={lastOutcome} />}
      <ScanButton view={view} openLink={openLink} onAncvCode={() => send({ type: 'scan', accountId })} />
      {!view.qrDisplayed && <p className="hint">La caisse n’affiche aucun QR Code à payer.</p>}
      <div className="pair tiles">
        <button type="button" aria-expanded={barcodeShown} onClick={() => showBarcode(!barcodeShown)}>
          <Barcode /> Mon code-barres
        </button>
        {view.hasScanner && (
          <button type="button" onClick={() => send({ type: 'present', accountId })}>
            <ScanBarcode /> Présenter au lecteur
          </button>
        )}
      </div>
      {barcodeShown && (
        <img
          className="barcode"
          src={`api/accounts/${accountId}/barcode`}
          alt={`Code-barres du compte ${accountId}`}
        />
      )}
      <Requests requests={view.requests} onOpen={(qrText) => send({ type: 'scan', accountId, qrText })} />
    </>
  );
}

function OutcomeNotice({ outcome }: { outcome: PaymentOutcome }): ReactNode {
  const [tone, sentence] = wordOutcome(outcome);
  return <Notice tone={tone}>{sentence}</Notice>;
}

function wordOutcome({ kind, cents }: PaymentOutcome): [Tone, string] {
  switch (kind) {
    case 'paid':
      return ['success', `Paiement de ${formatEuros(cents)} accepté.`];
    case 'cancelled':
      return [
        'neutral',
        cents > 0
          ? `Paiement annulé. Le compte est recrédité de ${formatEuros(cents)}.`
          : 'Le commerçant a annulé sa demande.',
      ];
    case 'refused':
      return ['neutral', 'Paiement refusé. Rien n’a été débité.'];
    case 'wrongCode':
      return ['failure', 'Code erroné. Rien n’a été débité.'];
    case 'timedOut':
      return ['failure', 'Délai dépassé. Rien n’a été débité.'];
    case 'noDevice':
      return ['failure', 'Aucun téléphone n’a pu recevoir la demande.'];
  }
}
