import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { ON_ACCOUNT_ID } from '../../../shared/own-tender.ts';
import { send, useView } from '../../core/connection.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { tender, type UsualTender, usualTenders } from './usual-tenders.ts';

/** Under the basket: the usual tenders, then the way to all the others. */
export function Tenders({ sale }: { sale: SaleView }): ReactNode {
  const text = useText();
  const money = useMoney();
  const { onAccount } = useTexts().groups.till;
  const tenders = usualTenders(sale, { terminal: useView('terminal'), status: useView('status') });

  if (sale.remaining === 0) {
    return (
      <Button
        tone="primary"
        aria-keyshortcuts="F12"
        onPress={() => send('sale.complete-free', { saleId: sale.id })}
      >
        {text.pay.completeFree}
      </Button>
    );
  }

  const checkout = (
    <Button aria-keyshortcuts="F10" onPress={() => send('till.show', { panel: 'methods' })}>
      {text.basket.checkout} <span className="figure">{money(sale.basket.total)}</span>
      <kbd aria-hidden data-key="F10" />
    </Button>
  );
  // An organisation seldom pays at the till, and its basket needs the room.
  if (sale.basket.organisation)
    return (
      <div className="tenders">
        <Button
          tone="primary"
          icon={FileText}
          onPress={() => send('till.show', { panel: 'own', tender: ON_ACCOUNT_ID })}
        >
          {onAccount}
        </Button>
        {checkout}
      </div>
    );

  function nameOf({ kind, offer }: UsualTender): string {
    if (kind === 'exact') return text.cash.exact;
    if (kind === 'connect') return 'Chèque-Vacances Connect';
    if ('handed' in offer) return money(offer.handed).replace(/[,.]00(?!\d)/, '');
    // Such a terminal has been run by hand, and the touch says that it accepted.
    return offer.method === 'card-manual' ? text.card.accepted : text.card.card;
  }
  const buttons = (...kinds: UsualTender['kind'][]): ReactNode =>
    tenders
      .filter(({ kind }) => kinds.includes(kind))
      .map((each) => (
        <Button
          key={each.key}
          data-kind={each.kind}
          tone={each.kind === 'exact' ? 'primary' : 'plain'}
          aria-keyshortcuts={each.key}
          disabled={!each.usable}
          onPress={() => tender(sale, each.offer)}
        >
          {nameOf(each)}
          <kbd aria-hidden data-key={each.key.replace('Shift+', '⇧')} />
        </Button>
      ));

  return (
    <div className="tenders">
      <div>{buttons('exact', 'note')}</div>
      <div>{buttons('card', 'connect')}</div>
      {checkout}
    </div>
  );
}
