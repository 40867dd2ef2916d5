import type { Result } from '../../../shared/contract/commands.ts';
import { type Currency, parseMoney } from '../../../shared/money.ts';
import { useAnswer } from '../../core/use-answer.ts';
import './count.css';
import { Inbox } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  DENOMINATIONS,
  type Drawer,
  hasGap,
  ownLinesOf,
  type Pile,
  worthOf,
} from '../../../shared/closing.ts';
import { REASON_MAX_LENGTH } from '../../../shared/contract/office.ts';
import { PAPER_VOUCHER_VALUES } from '../../../shared/payment.ts';
import { accepted, ask, useView } from '../../core/connection.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Keypad } from '../../ui/keypad-field.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';

type Group = 'notes' | 'coins' | 'vouchers';

type OwnTender = Result<'tender.to-count'>[number];

/** A merchant's tender with no face values is counted as one total, in a field of this name. */
const totalOf = ({ id }: OwnTender): string => `total ${id}`;
const isTotal = (field: string): boolean => field.startsWith('total ');
const TOTAL: Record<Currency, RegExp> = { EUR: /^(\d{1,6}([.,]\d{0,2})?)?$/, XPF: /^\d{0,8}$/ };

type Compared = { name: string; counted: number; expected: number };

/** What is wrong comes first, since a small screen shows only two or three lines. */
function compare(drawer: Drawer, names: Record<'cash' | 'vouchers', string>): Compared[] {
  const { count, expectedCash, expectedVouchers } = drawer;
  const vouchers = {
    name: names.vouchers,
    counted: worthOf(count?.vouchers ?? []),
    expected: expectedVouchers,
  };
  const isRight = ({ counted, expected }: Compared): number => Number(counted === expected);
  return [
    { name: names.cash, counted: worthOf(count?.cash ?? []), expected: expectedCash },
    ...(vouchers.counted === 0 && vouchers.expected === 0 ? [] : [vouchers]),
    ...ownLinesOf(drawer),
  ].sort((a, b) => isRight(a) - isRight(b));
}

interface Props {
  /** Null under a blind count. */
  drawer: Drawer | null;
  onClosed(seq: number): void;
  onClose(): void;
}

/** This dialog is not a form: Enter, between two piles, must not close the day. */
export function CountDialog({ drawer, onClosed, onClose }: Props): ReactNode {
  const { count: text, close } = useTexts().office.day;
  const ownText = useTexts().tenders.count;
  const { status } = useText();
  const money = useMoney();
  const { shop, hasDrawer } = useView('terminal');
  const [typed, setTyped] = useState<Record<string, string>>({});
  const { countRule, float } = useView('day');
  const [reason, setReason] = useState('');
  const [pile, setPile] = useState('');
  const type = (name: string, digits: string): void => {
    if ((isTotal(name) ? TOTAL[shop.currency] : /^\d{0,5}$/).test(digits))
      setTyped({ ...typed, [name]: digits });
  };
  const { problem, run } = useSubmit();

  const values: Record<Group, readonly number[]> = {
    ...DENOMINATIONS[shop.currency],
    vouchers: shop.currency === 'EUR' ? PAPER_VOUCHER_VALUES : [],
  };
  const piles = (group: Group): Pile[] =>
    values[group]
      .map((value) => ({ value, count: Number(typed[`${group} ${value}`] ?? 0) }))
      .filter(({ count }) => count > 0);
  const toCount = useAnswer('tender.to-count', {});
  const tenders = toCount?.ok ? toCount.value : [];
  const amountOf = (tender: OwnTender): number =>
    parseMoney(typed[totalOf(tender)]?.replace(/[.,]$/, '') || '0', shop.currency) +
    worthOf(
      tender.values.map((value) => ({ value, count: Number(typed[`own ${tender.id} ${value}`] ?? 0) })),
    );
  const own = tenders
    .map((tender) => ({ id: tender.id, name: tender.name, amount: amountOf(tender) }))
    .filter(({ amount }) => amount > 0);
  const count = Object.values(typed).some(Boolean)
    ? { cash: [...piles('notes'), ...piles('coins')], vouchers: piles('vouchers'), own }
    : null;
  const differs = hasGap(drawer && { ...drawer, count });
  const mustCount = countRule !== 'optional' && float !== null;
  async function closeDay(): Promise<undefined> {
    onClosed(accepted(await ask('day.close', { count, reason })).seq);
  }

  const verdict = ({ name: what, counted, expected }: Compared): ReactNode => (
    <Notice key={what} tone={counted === expected ? 'success' : 'warning'}>
      {text.counted(what, money(counted), money(expected))}{' '}
      <strong>
        {counted === expected
          ? text.exact
          : text[counted < expected ? 'short' : 'over'](money(Math.abs(counted - expected)))}
      </strong>
    </Notice>
  );
  const field = (name: string, label: string): ReactNode => (
    <TextField
      key={name}
      label={label}
      inputMode="none"
      onFocus={() => setPile(name)}
      value={typed[name] ?? ''}
      onChange={(digits) => type(name, digits)}
    />
  );
  const pileFields = (group: string, faceValues: readonly number[]): ReactNode =>
    faceValues.map((value) => field(`${group} ${value}`, money(value).replace(/[.,]00(?!\d)/, '')));
  return (
    <Dialog title={close} onClose={onClose} layout="stack roomy">
      <p className="muted" tabIndex={-1} data-first>
        {text.advice} {!drawer && text.blind}
      </p>
      <div className="count-drawer">
        <div className="stack">
          {(['notes', 'coins', 'vouchers'] as const)
            .filter((group) => values[group].length > 0)
            .map((group) => (
              <fieldset key={group} className="field">
                <legend>
                  <strong>{text[group]}</strong>
                </legend>
                <div className="count-piles">{pileFields(group, values[group])}</div>
              </fieldset>
            ))}
          {tenders.length > 0 && (
            <div className="count-own">
              {tenders.map((tender) => (
                <fieldset key={tender.id} className="field">
                  <legend>
                    <strong>{tender.name}</strong>
                  </legend>
                  <div className="row" data-total={tender.values.length === 0 ? '' : undefined}>
                    {tender.values.length > 0
                      ? pileFields(`own ${tender.id}`, tender.values)
                      : field(totalOf(tender), ownText.total)}
                  </div>
                </fieldset>
              ))}
            </div>
          )}
        </div>
        <Keypad value={typed[pile] ?? ''} decimal={isTotal(pile)} onChange={(digits) => type(pile, digits)} />
      </div>
      {!drawer && (
        <strong role="status">
          {text.total(
            money(worthOf(count?.cash ?? [])),
            count?.vouchers.length ? money(worthOf(count.vouchers)) : null,
          )}
          {own.map(({ name, amount }) => ` ${name}\u00a0: ${money(amount)}.`)}
        </strong>
      )}
      {count && drawer && (
        <div className="count-verdicts">{compare({ ...drawer, count }, text).map(verdict)}</div>
      )}
      <ProblemNotice problem={problem} />
      <div className="toolbar dialog-ways">
        {differs && (
          <TextField label={text.reason} maxLength={REASON_MAX_LENGTH} value={reason} onChange={setReason} />
        )}
        {hasDrawer && (
          <Button icon={Inbox} onPress={() => run(() => ask('print.open-drawer', {}))}>
            {status.openDrawer}
          </Button>
        )}
        {count || mustCount ? (
          <Button
            tone="primary"
            disabled={!count || (differs && reason.trim() === '')}
            onPress={() => run(closeDay)}
          >
            {text.confirm}
          </Button>
        ) : (
          <CarefulButton label={text.without} really={text.reallyWithout} onConfirm={() => run(closeDay)} />
        )}
      </div>
    </Dialog>
  );
}
