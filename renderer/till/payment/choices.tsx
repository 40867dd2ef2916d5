import {
  isChequeVacances,
  isConnect,
  isCounterMethod,
  ONLINE_SERVICES,
  serviceOf,
} from '../../../shared/means.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { buttonsOf, type Offered } from '../../ui/means-icons.ts';
import './choices.css';
import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { send, useView } from '../../core/connection.ts';
import { Button } from '../../ui/button.tsx';
import { openDialog } from '../parts/use-dialog.ts';

/** Each means of payment is one tap away, for exactly what remains. */
export function Choices({ sale }: { sale: SaleView }): ReactNode {
  const { pay: text, card } = useText();
  const money = useMoney();
  const names = { ...useTexts().takings.ways, ...card.ways };
  const { notForGifts } = useTexts().badges.pay;
  const { methods } = useView('terminal');
  const status = useView('status');
  const { id: saleId, remaining, eligibleRemaining } = sale;
  const limit = eligibleRemaining < remaining && text.upTo(money(eligibleRemaining));
  const again = sale.tenders.some(({ method }) => isConnect(method));
  const isDown = (method: Offered): boolean =>
    ONLINE_SERVICES.some((service) => service === serviceOf(method) && status[service].kind === 'down');
  const hints: Partial<Record<Offered, (string | false)[]>> = {
    'ancv-qr': [again && text.another, limit],
    'paper-voucher': [limit || text.noChange],
  };

  function choose(method: Offered): void {
    if (isCounterMethod(method)) send('till.show', { panel: method });
    else if (method === 'balance') openDialog({ kind: 'pay-by-badge' });
    else send('payment.start', { saleId, remaining, offer: { method } });
  }

  const offered = buttonsOf(methods).filter(([method]) => !sale.deposit || method === 'ancv-qr');
  const isBarred = (method: Offered): boolean =>
    method === 'balance' ? sale.goodsRemaining === 0 : isChequeVacances(method) && eligibleRemaining === 0;
  const isUsable = (method: Offered): boolean =>
    !isBarred(method) && !(method === 'card-form' && isDown(method));
  // The largest button is the first that will work.
  const lead = offered.find(([method]) => isUsable(method) && !isDown(method))?.[0];

  return (
    <div className="methods">
      {offered
        .toSorted(([a], [b]) => Number(b === lead) - Number(a === lead))
        .map(([method, Icon]) => {
          const hint = [...(hints[method] ?? []), isDown(method) && text.serviceDown];
          return (
            <Button
              key={method}
              className="method"
              data-method={method}
              data-lead={method === lead ? '' : undefined}
              disabled={!isUsable(method)}
              onPress={() => choose(method)}
            >
              <Icon size={26} />
              <span>
                {names[method]}{' '}
                <small>
                  {isBarred(method)
                    ? method === 'balance'
                      ? notForGifts
                      : text.notEligible
                    : hint.filter(Boolean).join(' · ')}
                </small>
              </span>
            </Button>
          );
        })}
      {!sale.deposit && <OwnChoices sale={sale} />}
      {!sale.deposit && <Others sale={sale} />}
    </div>
  );
}

function OwnChoices({ sale }: { sale: SaleView }): ReactNode {
  const { upTo } = useText().pay;
  const { notForThese } = useTexts().tenders.pay;
  const money = useMoney();
  const { own } = useView('till');
  return (
    own && (
      <div className="own-methods">
        {own.offered.map(({ id, name, room }) => (
          <Button
            key={id}
            disabled={room === 0}
            onPress={() => send('till.show', { panel: 'own', tender: id })}
          >
            {name}{' '}
            {room < sale.remaining && (
              <small className="own-limit">{room === 0 ? notForThese : upTo(money(room))}</small>
            )}
          </Button>
        ))}
      </div>
    )
  );
}

/** The rarer ways, which each need a few more details. */
function Others({ sale }: { sale: SaleView }): ReactNode {
  const { card, followUps } = useText();
  const { methods, instalments } = useView('terminal');
  const connect = methods.includes('ancv-qr') && sale.eligibleRemaining > 0;
  const lyraUp = useView('status').lyra.kind !== 'down';
  const others = [
    [
      'card-options',
      methods.includes('card-form') && lyraUp,
      instalments ? card.options : card.optionsWithoutInstalments,
    ],
    ['saved-card', useView('customers').possible && lyraUp, card.savedCard],
    ['request', connect || methods.includes('card-link'), `${followUps.request.name}…`],
    ['deposit', connect && sale.tenders.length === 0, `${followUps.deposit.name}…`],
  ] as const;
  return (
    <div className="method-options">
      {others.map(
        ([kind, offered, label]) =>
          offered && (
            <Button key={kind} tone="quiet" onPress={() => openDialog({ kind })}>
              {label}
            </Button>
          ),
      )}
    </div>
  );
}
