import { type ReactNode, useState } from 'react';
import { parseMoney, sum, typedMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Slip } from '../../../shared/slip/layout.ts';
import { accepted, askAside, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Options, TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { SlipPreview } from '../../ui/slip-preview.tsx';

/** Money for an invoice or a booking, or `back` from one. `amount` is the usual one, if there is one. */
export interface Settling {
  title: string;
  against: string;
  amount?: number;
  back?: boolean;
  /** Set for money that comes ahead of a booking. */
  advance?: boolean;
}

const OWN = 'own ';

export function SettleDialog({
  title,
  against,
  amount,
  back,
  advance,
  onClose,
}: Settling & { onClose(): void }): ReactNode {
  const text = useTexts().invoices.settle;
  const { shop, features } = useView('terminal');
  const listed = useAnswer('tender.list', {});
  const [id] = useState(() => crypto.randomUUID());
  const [typed, setTyped] = useState(amount ? typedMoney(amount, shop.currency) : '');
  const [means, setMeans] = useState<string>();
  const [note, setNote] = useState('');
  const [slip, setSlip] = useState<Slip | null>(null);
  // A voucher that pays for only some products, or only once, is taken at the till. Paper goes back only whole.
  const own = (listed?.ok && features.includes('tenders') ? listed.value : []).filter(
    ({ id: tender, pays, reference, values, paper }) =>
      !(back && paper) && !pays && reference !== 'once' && values.length === 0 && tender !== 'virement',
  );
  const names: Record<string, string> = {
    ...text.ways,
    ...Object.fromEntries(own.map((tender) => [OWN + tender.id, tender.name])),
  };

  async function settle(): Promise<undefined> {
    const value = parseMoney(typed, shop.currency);
    if (value === 0) throw new Refusal('amount-invalid', typed);
    const how = means?.startsWith(OWN)
      ? { way: 'own' as const, tender: means.slice(OWN.length) }
      : { way: means as keyof typeof text.ways };
    const done = accepted(
      await askAside('invoice.settle', { id, against, amount: back ? -value : value, note, ...how }),
    );
    if (done.slip) setSlip(done.slip);
    else onClose();
  }

  return (
    <Dialog title={title} layout="stack" onClose={onClose}>
      {slip ? (
        <SlipPreview slip={slip} />
      ) : (
        <Form
          slow
          action={back ? text.give : text.take}
          ready={means !== undefined && typed.trim() !== ''}
          send={settle}
        >
          {advance && <BookingTotal id={against} />}
          <TextField
            label={text.amount}
            inputMode="decimal"
            maxLength={20}
            value={typed}
            onChange={setTyped}
          />
          <Options
            legend={text.way}
            options={Object.keys(names)}
            names={names}
            value={means}
            onChange={setMeans}
          />
          {means === 'card-manual' && <p className="muted">{text.byHand}</p>}
          {listed && !back && own.length === 0 && <small className="muted">{text.noCheque}</small>}
          <TextField label={text.note} maxLength={64} value={note} onChange={setNote} />
        </Form>
      )}
    </Dialog>
  );
}

function BookingTotal({ id }: { id: string }): ReactNode {
  const [text, money] = [useTexts().invoices.settle, useMoney()];
  const total = useAnswer('booking.total', { id });
  const payments = useAnswer('invoice.payments', { against: id }, { aside: true });
  const paid = sum(payments?.ok ? payments.value.map(({ amount }) => amount) : []);
  return (
    total?.ok && (
      <p>
        <strong>{text.bookingTotal(money(total.value))}</strong>
        {paid > 0 && ` · ${text.advanced(money(paid))}`}
      </p>
    )
  );
}
