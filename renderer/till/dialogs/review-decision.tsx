import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { Input } from '../../../shared/contract/commands.ts';
import type { ReviewItem, ReviewKind } from '../../../shared/contract/views.ts';
import { COUNTER_METHODS, type Way } from '../../../shared/means.ts';
import { parseMoney } from '../../../shared/money.ts';
import type { ShopDecisionName } from '../../../shared/web-shop.ts';
import { ask, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Checkbox, Options, TextField } from '../../ui/fields.tsx';
import { ManagerForm, OtherWay } from '../parts/manager-form.tsx';
import { SiteDecision } from './review-site.tsx';

interface Props {
  item: ReviewItem;
  /** The id of the web shop whose line it is. A shop has no drawer, so nothing is booked there in cash. */
  shop?: string | undefined;
  onDone(): void;
}

function decide<Name extends ShopDecisionName>(
  shop: string | undefined,
  name: Name,
  input: Input<Name>,
  pin?: string,
): Promise<Reply> {
  return shop
    ? ask('review.at-shop', { terminal: shop, name, input: JSON.parse(JSON.stringify(input)) }, pin)
    : ask(name, input, pin);
}

/** The form in which a manager deals with one line of « À vérifier ». */
export function Decision({ item, shop, onDone }: Props): ReactNode {
  const { kind, id, way: tried } = item;
  const { review: text, confirm } = useText();
  const { currency } = useView('terminal').shop;
  const [answer, setAnswer] = useState('');
  const [way, setWay] = useState<Way>();
  const [dismiss, setDismiss] = useState(false);
  const form = { action: confirm, onDone };

  if (kind === 'site') return <SiteDecision id={id} onDone={onDone} />;
  if (kind === 'restored-sale') return <RestoredSale item={item} shop={shop} onDone={onDone} />;
  if (kind === 'unknown-payment') {
    return (
      <ManagerForm
        {...form}
        ready={answer.trim() !== ''}
        decide={(pin) =>
          decide(shop, 'review.settle-payment', { attemptId: id, paid: parseMoney(answer, currency) }, pin)
        }
      >
        <TextField label={text.paid} inputMode="decimal" value={answer} onChange={setAnswer} />
      </ManagerForm>
    );
  }
  if (kind === 'stuck-give-back') {
    return (
      <ManagerForm
        {...form}
        ready={way !== undefined}
        decide={(pin) =>
          decide(shop, 'review.settle-give-back', { giveBackId: id, way: way ?? 'other', note: answer }, pin)
        }
      >
        <OtherWay
          legend={text.way}
          tried={tried}
          ways={shop ? ['other'] : undefined}
          value={way}
          onChange={setWay}
        />
        <TextField label={text.note} maxLength={200} value={answer} onChange={setAnswer} />
      </ManagerForm>
    );
  }
  const remedies: Partial<Record<ReviewKind, (pin?: string) => Promise<Reply>>> = {
    'to-validate': (pin) => decide(shop, 'review.validate', { attemptId: id }, pin),
    'unsent-mails': (pin) => decide(shop, 'review.resend-mails', {}, pin),
  };
  const remedy = remedies[kind];
  const without = kind === 'unsent-mails' ? text.dismissMails : text.dismiss;
  return (
    <ManagerForm
      {...form}
      action={dismiss ? without : text.kinds[kind].action}
      decide={(pin) => (remedy && !dismiss ? remedy(pin) : decide(shop, 'review.dismiss', { id }, pin))}
    >
      {remedy && <Checkbox label={without} checked={dismiss} onChange={setDismiss} />}
    </ManagerForm>
  );
}

function RestoredSale({ item, shop, onDone }: Props): ReactNode {
  const { review, confirm } = useText();
  const text = review.restored;
  const names = useTexts().takings.ways;
  const money = useMoney();
  const { methods, features } = useView('terminal');
  const listed = useAnswer('tender.list', {});
  const tenders = listed?.ok && !shop && features.includes('tenders') ? listed.value : [];
  const [fate, setFate] = useState<'ended' | 'unchanged'>();
  const [rest, setRest] = useState<string>();
  const builtIn = COUNTER_METHODS.filter((method) =>
    shop ? method === 'card-manual' : methods.includes(method),
  );
  const paidBy =
    rest === undefined ? undefined : (builtIn.find((method) => method === rest) ?? { tender: rest });
  const { id: saleId, amount, remaining = 0 } = item;
  const ended = fate === 'ended';
  const needsRest = ended && amount > 0 && remaining > 0;

  return (
    <ManagerForm
      action={confirm}
      onDone={onDone}
      ready={fate !== undefined && (!needsRest || rest !== undefined)}
      decide={(pin) => decide(shop, 'review.settle-restored', { saleId, ended, rest: paidBy }, pin)}
    >
      <Options
        legend={text.question}
        options={item.cause ? (['unchanged'] as const) : (['ended', 'unchanged'] as const)}
        value={fate}
        onChange={setFate}
        names={text}
      />
      {needsRest && (
        <Options
          legend={text.rest(money(remaining))}
          options={[...builtIn, ...tenders.map(({ id }) => id)]}
          value={rest}
          onChange={setRest}
          names={{ ...names, ...Object.fromEntries(tenders.map(({ id, name }) => [id, name])) }}
        />
      )}
    </ManagerForm>
  );
}
