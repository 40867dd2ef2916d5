import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import type { OfferedTender } from '../../../shared/contract/tenders.ts';
import { parseMoney } from '../../../shared/money.ts';
import { GROUP_LIMITS } from '../../../shared/organisation.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ask, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { BigAmount } from './amount-due.tsx';
import { readable } from './cash.tsx';
import { BackToMethods } from './methods.tsx';

/** « Sur facture ». The rest, if the amount is lowered, is paid like that of any sale. */
export function OnAccount({
  sale,
  tender: { id, room, reference: rule },
}: {
  sale: SaleView;
  tender: OfferedTender;
}): ReactNode {
  const { groups, invoices } = useTexts();
  const [text, money] = [groups.till, useMoney()];
  const { currency } = useView('terminal').shop;
  const { organisation, party } = sale.basket;
  const [order, setOrder] = useState(party?.booking?.order ?? '');
  const [typed, setTyped] = useState('');
  const { problem, working, onSubmit } = useSubmit();
  const pockets = useAnswer('invoice.pockets', { organisation: organisation?.id ?? '' }, { aside: true });
  const advance = pockets?.ok ? pockets.value.find((pocket) => pocket.id === party?.booking?.id) : undefined;

  function take(): Promise<Reply> {
    const value = typed.trim() === '' ? room : parseMoney(typed, currency);
    if (value === 0) throw new Refusal('amount-invalid', typed);
    const offer = { method: 'own' as const, tender: id, pieces: [{ value, reference: order }] };
    return ask('payment.start', { saleId: sale.id, remaining: sale.remaining, offer });
  }

  return (
    <>
      <form className="payment-body own-tender" onSubmit={onSubmit(take)}>
        <BigAmount label={`${text.onAccount} · ${organisation?.name}`} amount={room} />
        <div className="fields">
          <TextField
            label={rule === 'required' ? groups.booking.order : text.optionalOrder}
            required={rule === 'required'}
            maxLength={GROUP_LIMITS.order}
            value={order}
            onChange={setOrder}
          />
          <TextField
            label={invoices.settle.amount}
            inputMode="decimal"
            maxLength={20}
            placeholder={money(room)}
            value={typed}
            onChange={setTyped}
          />
        </div>
        {advance && <Notice tone="success">{text.advance(money(-advance.balance))}</Notice>}
        <ProblemNotice problem={problem} />
        <Button type="submit" tone="primary" disabled={working}>
          {text.take(money(typed.trim() === '' ? room : readable(typed, currency)))}
        </Button>
      </form>
      <footer>
        <BackToMethods />
      </footer>
    </>
  );
}
