import './count.css';
import { Inbox } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  DENOMINATIONS,
  type Drawer,
  differenceOf,
  hasGap,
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

interface Props {
  /** Null under a blind count. */
  drawer: Drawer | null;
  onClosed(seq: number): void;
  onClose(): void;
}

/** This dialog is not a form: Enter, between two piles, must not close the day. */
export function CountDialog({ drawer, onClosed, onClose }: Props): ReactNode {
  const { count: text, close } = useTexts().office.day;
  const { status } = useText();
  const money = useMoney();
  const { shop, hasDrawer } = useView('terminal');
  const [typed, setTyped] = useState<Record<string, string>>({});
  const { countRule, float } = useView('day');
  const [reason, setReason] = useState('');
  const [pile, setPile] = useState('');
  const type = (name: string, digits: string): void => {
    if (/^\d{0,5}$/.test(digits)) setTyped({ ...typed, [name]: digits });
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
  const count = Object.values(typed).some(Boolean)
    ? { cash: [...piles('notes'), ...piles('coins')], vouchers: piles('vouchers') }
    : null;
  const gap = drawer && differenceOf({ ...drawer, count });
  const differs = hasGap(drawer && { ...drawer, count });
  const mustCount = countRule !== 'optional' && float !== null;
  async function closeDay(): Promise<undefined> {
    onClosed(accepted(await ask('day.close', { count, reason })).seq);
  }

  const verdict = (what: string, counted: Pile[], expected: number, difference: number): ReactNode => (
    <Notice tone={difference === 0 ? 'success' : 'warning'}>
      {text.counted(what, money(worthOf(counted)), money(expected))}{' '}
      <strong>
        {difference === 0 ? text.exact : text[difference < 0 ? 'short' : 'over'](money(Math.abs(difference)))}
      </strong>
    </Notice>
  );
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
                <div className="count-piles">
                  {values[group].map((value) => (
                    <TextField
                      key={value}
                      label={money(value).replace(/[.,]00(?!\d)/, '')}
                      inputMode="none"
                      onFocus={() => setPile(`${group} ${value}`)}
                      value={typed[`${group} ${value}`] ?? ''}
                      onChange={(digits) => type(`${group} ${value}`, digits)}
                    />
                  ))}
                </div>
              </fieldset>
            ))}
        </div>
        <Keypad value={typed[pile] ?? ''} onChange={(digits) => type(pile, digits)} />
      </div>
      {!drawer && (
        <strong role="status">
          {text.total(
            money(worthOf(count?.cash ?? [])),
            count?.vouchers.length ? money(worthOf(count.vouchers)) : null,
          )}
        </strong>
      )}
      {count && drawer && gap && verdict(text.cash, count.cash, drawer.expectedCash, gap.cash)}
      {count &&
        drawer &&
        gap &&
        (drawer.expectedVouchers !== 0 || count.vouchers.length > 0) &&
        verdict(text.vouchers, count.vouchers, drawer.expectedVouchers, gap.vouchers)}
      <ProblemNotice problem={problem} />
      <div className="toolbar">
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
