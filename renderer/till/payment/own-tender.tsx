import { ON_ACCOUNT_ID } from '../../../shared/own-tender.ts';
import { OnAccount } from './on-account.tsx';
import './own-tender.css';
import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import type { OfferedTender } from '../../../shared/contract/tenders.ts';
import { parseMoney } from '../../../shared/money.ts';
import { faceValueOf } from '../../../shared/own-takings.ts';
import { type Piece, referenceKey, referenceKeysOf, TENDER_LIMITS } from '../../../shared/own-tender.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ask, useView } from '../../core/connection.ts';
import { useScans } from '../../core/use-scanner.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Keypad } from '../../ui/keypad-field.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { BigAmount } from './amount-due.tsx';
import { readable } from './cash.tsx';
import { BackToMethods, Methods } from './methods.tsx';

/** Another till can remove the tender whose panel is open. */
export function OwnTender({ sale }: { sale: SaleView }): ReactNode {
  const { own } = useView('till');
  const tender = own?.offered.find(({ id }) => id === own.chosen);
  if (tender?.id === ON_ACCOUNT_ID) return <OnAccount sale={sale} tender={tender} />;
  return tender ? <Pieces key={tender.id} sale={sale} tender={tender} /> : <Methods sale={sale} />;
}

/** A tender with face values takes several pieces at once. Any other takes one, of the amount that is typed. */
function Pieces({ sale, tender }: { sale: SaleView; tender: OfferedTender }): ReactNode {
  const text = useTexts().tenders.pay;
  const money = useMoney();
  const { currency } = useView('terminal').shop;
  const isCutOff = !!useView('site')?.cutOff;
  const { id, name, room, values, reference: rule } = tender;
  const hasValues = values.length > 0;
  const [pieces, setPieces] = useState<Piece[]>([]);
  const [typed, setTyped] = useState({ amount: '', reference: '' });
  const [doubted, setDoubted] = useState<number | null>(null);
  const [field, setField] = useState<keyof typeof typed>('amount');
  const type = (into: keyof typeof typed, value: string): void => setTyped({ ...typed, [into]: value });
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector('input')?.focus(), []);
  const { problem, working, run, onSubmit } = useSubmit();

  async function add(value: number, reference: string): Promise<undefined> {
    const key = referenceKey(reference);
    if (key === '' && (rule === 'required' || rule === 'once')) throw new Refusal('reference-missing', name);
    if (rule === 'once' && referenceKeysOf(pieces).includes(key))
      throw new Refusal('reference-repeated', reference);
    setPieces([...pieces, { value, reference }]);
    type('reference', '');
  }

  useScans((scanned) => {
    const [only, other] = values;
    if (rule === 'none') return;
    if (only && !other) run(() => add(only, scanned));
    else type('reference', scanned);
  });

  async function take(): Promise<Reply | undefined> {
    const value = typed.amount.trim() === '' ? room : parseMoney(typed.amount, currency);
    if (value === 0) throw new Refusal('amount-invalid', typed.amount);
    // A zero too many would be kept by the site, so an amount that is mostly lost is asked for twice.
    if (!tender.change && value > 2 * room && value !== doubted) return void setDoubted(value);
    const given = hasValues ? pieces : [{ value, reference: typed.reference }];
    const offer = { method: 'own', tender: id, pieces: given } as const;
    return ask('payment.start', { saleId: sale.id, remaining: sale.remaining, offer });
  }

  const typedValue = typed.amount.trim() === '' ? room : readable(typed.amount, currency);
  const handed = hasValues ? faceValueOf({ pieces }) : typedValue;
  // A reference that is typed and has no value yet would be left out of the payment.
  const awaitsValue = hasValues && typed.reference.trim() !== '';
  return (
    <>
      <form ref={form} className="payment-body own-tender" onSubmit={onSubmit(take)}>
        <BigAmount label={name} amount={room} />
        {room < sale.remaining && <p className="muted">{text.limit(money(room))}</p>}
        <div className="own-tender-entry">
          <div className="stack">
            {rule !== 'none' && (
              <TextField
                label={rule === 'optional' ? text.optionalReference : text.reference}
                maxLength={TENDER_LIMITS.reference}
                value={typed.reference}
                onFocus={() => setField('reference')}
                onChange={(value) => type('reference', value)}
              />
            )}
            {hasValues ? (
              <div className="row">
                {values.map((value) => (
                  <Button
                    key={value}
                    repeats
                    className="figure"
                    aria-label={text.add(money(value))}
                    disabled={pieces.length >= TENDER_LIMITS.pieces}
                    onPress={() => run(() => add(value, typed.reference))}
                  >
                    + {money(value)}
                  </Button>
                ))}
              </div>
            ) : (
              <TextField
                label={text.amount}
                inputMode="none"
                maxLength={20}
                placeholder={money(room)}
                value={typed.amount}
                onFocus={() => setField('amount')}
                onChange={(value) => type('amount', value)}
              />
            )}
            {hasValues && rule !== 'none' && (pieces.length === 0 || awaitsValue) && (
              <p className="muted">{text.referenceFirst}</p>
            )}
            <PieceList pieces={pieces} onChange={setPieces} />
          </div>
          {(rule !== 'none' || !hasValues) && (
            <Keypad
              value={typed[field]}
              decimal={field === 'amount'}
              onChange={(value) => type(field, value)}
            />
          )}
        </div>
        {handed > room && (
          <Notice tone="warning">{text[tender.change ? 'change' : 'lost'](money(handed - room))}</Notice>
        )}
        {rule === 'once' && isCutOff && <Notice tone="warning">{text.unchecked}</Notice>}
        <ProblemNotice problem={problem} />
        <Button type="submit" tone="primary" disabled={working || awaitsValue || (hasValues && handed === 0)}>
          {handed === doubted ? text.really(money(handed), money(room)) : text.take(money(handed))}
        </Button>
      </form>
      <footer>
        <BackToMethods />
      </footer>
    </>
  );
}

/** A touch takes a piece back out. */
function PieceList({ pieces, onChange }: { pieces: Piece[]; onChange(pieces: Piece[]): void }): ReactNode {
  const { pay, giveBack } = useTexts().tenders;
  const money = useMoney();
  const labels = pieces.map(({ value, reference }, index) => ({
    index,
    label: [money(value), reference && giveBack.numbered(reference)].filter(Boolean).join(' '),
  }));
  return (
    <div className="row own-pieces">
      {labels.map(({ index, label }) => (
        <Button
          key={index}
          tone="quiet"
          icon={X}
          aria-label={pay.remove(label)}
          onPress={() => onChange(pieces.toSpliced(index, 1))}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}
