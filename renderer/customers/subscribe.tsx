import { type ReactNode, useState } from 'react';
import type { CustomerFile } from '../../shared/contract/customers.ts';
import type { Currency } from '../../shared/money.ts';
import type { Product } from '../../shared/product.ts';
import { type Problem, Refusal } from '../../shared/refusal.ts';
import { DEBIT_DAYS, type DebitDay, type SubscriptionTerms } from '../../shared/subscription.ts';
import { useView } from '../core/connection.ts';
import { DayField } from '../office/parts/parts.tsx';
import { useMoney, useTexts } from '../text/use-text.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Options, Select } from '../ui/fields.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { ForCustomer } from './for-customer.tsx';
import { Schedule } from './schedule.tsx';
import { readTerms, TermsFields, type TypedTerms, typedTerms } from './terms-fields.tsx';
import { cardName } from './use-customer.ts';

const STARTS = ['now', 'later'] as const;

interface Props {
  product: Product;
  customerId?: string;
  onClose(): void;
}

export function SubscribeDialog({ product, customerId, onClose }: Props): ReactNode {
  const { per } = useTexts().customers;
  const money = useMoney();
  const { possible } = useView('customers');
  const { sku, name, price, subscription: sold } = product;
  if (!sold) return null;
  return (
    <Dialog title={`${name} · ${money(price)} ${per[sold.rhythm]}`} onClose={onClose} layout="roomy">
      {possible ? (
        <ForCustomer customerId={customerId}>
          {(customer) => <Wishes sku={sku} sold={sold} customer={customer} onStarted={onClose} />}
        </ForCustomer>
      ) : (
        <ProblemNotice problem={{ code: 'cards-not-set-up', detail: '' }} />
      )}
    </Dialog>
  );
}

function tryTerms(typed: TypedTerms, currency: Currency): SubscriptionTerms | Problem {
  try {
    return readTerms(typed, currency);
  } catch (error) {
    if (error instanceof Refusal) return error.problem;
    throw error;
  }
}

interface WishesProps {
  sku: string;
  sold: SubscriptionTerms;
  customer: CustomerFile;
  onStarted(): void;
}

function Wishes({ sku, sold, customer, onStarted }: WishesProps): ReactNode {
  const { subscribe: text, cards } = useTexts().customers;
  const { currency } = useView('terminal').shop;
  const { today } = useView('day');
  const isManager = useView('session').member?.role === 'manager';
  const usable = customer.cards.filter(({ state }) => state === 'valid' || state === 'expiring');
  const [typed, setTyped] = useState(typedTerms(sold, currency));
  const [start, setStart] = useState<(typeof STARTS)[number]>('now');
  const [day, setDay] = useState<number | null>(today + 1);
  const [debitDay, setDebitDay] = useState<DebitDay>('anniversary');
  const [token, setToken] = useState(usable[0]?.token ?? '');
  const later = start === 'later';
  const terms = tryTerms(typed, currency);
  const dayName = (each: DebitDay): string =>
    typeof each === 'number' ? text.monthDay(each) : each === 'last' ? text.lastDay : text.anniversary;

  return (
    <div className="halves">
      <div className="stack">
        <Options legend={text.start} options={STARTS} value={start} names={text.starts} onChange={setStart} />
        {later && <DayField label={text.startDay} day={day} onChange={setDay} />}
        {later && usable.length > 0 && (
          <Select
            label={text.card}
            value={token}
            names={{
              ...Object.fromEntries(usable.map((card) => [card.token, cardName(card, cards.unnamed)])),
              '': text.newCard,
            }}
            onChange={setToken}
          />
        )}
        {typed.rhythm === 'month' && (
          <Select
            label={text.debitDay}
            value={String(DEBIT_DAYS.indexOf(debitDay))}
            names={Object.fromEntries(DEBIT_DAYS.map((each, index) => [index, dayName(each)]))}
            onChange={(index) => setDebitDay(DEBIT_DAYS[Number(index)] ?? 'anniversary')}
          />
        )}
        <TermsFields value={typed} priced={isManager} onChange={setTyped} />
      </div>
      {'code' in terms ? (
        <div>
          <ProblemNotice problem={terms} />
        </div>
      ) : (
        (!later || day !== null) && (
          <div>
            <Schedule
              wish={{ sku, terms, debitDay, startDay: later ? day : null }}
              customerId={customer.id}
              token={(later && token) || null}
              onStarted={onStarted}
            />
          </div>
        )
      )}
    </div>
  );
}
