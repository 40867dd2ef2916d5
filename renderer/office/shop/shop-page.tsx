import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Refusal } from '../../../shared/refusal.ts';
import type { ChangeRules, ShopTerms } from '../../../shared/web-shop.ts';
import { CHANGE_HOURS_MAX, LEGAL_FIELDS, SHOP_TEXT_MAX_LENGTH } from '../../../shared/web-shop.ts';
import { ask, useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox, type Edits, partsOf, TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../parts/parts.tsx';
import { ProductPicker } from '../parts/product-picker.tsx';
import { TermsForm } from '../parts/terms-form.tsx';

type Draft = Omit<ShopTerms, keyof ChangeRules | 'cards'> & Record<keyof ChangeRules | 'cards', string>;

function readHours(typed: string): number | null {
  const [, hours] = /^(\d{1,4}) ?(h|heures?|hours?)?$/i.exec(typed.trim()) ?? [];
  if (typed.trim() === '') return null;
  if (hours === undefined || Number(hours) > CHANGE_HOURS_MAX) throw new Refusal('hours-invalid', typed);
  return Number(hours);
}

function draftOf({ moveHours, cancelHours, cards, ...rest }: ShopTerms): Draft {
  return {
    ...rest,
    moveHours: String(moveHours ?? ''),
    cancelHours: String(cancelHours ?? ''),
    cards: cards.join(', '),
  };
}

function termsOf({ moveHours, cancelHours, cards, ...rest }: Draft): ShopTerms {
  const named = cards
    .toUpperCase()
    .split(/[\s,;]+/)
    .filter(Boolean);
  return { ...rest, moveHours: readHours(moveHours), cancelHours: readHours(cancelHours), cards: named };
}

const LEGAL_LENGTHS = { email: 150, phone: 40, publisher: 120, host: 300, mediator: 300 };

export function ShopPage(): ReactNode {
  const text = useTexts().webShop;
  const [saved, setSaved] = useState(false);
  const hasShop = useView('site')?.terminals.some(({ duty }) => duty === 'shop');
  return (
    <>
      {!hasShop && <Notice tone="warning">{text.noShop}</Notice>}
      <TermsForm kind="web-shop" draft={draftOf} read={termsOf} onDone={() => setSaved(true)}>
        {({ value, onChange }) => (
          <Fields
            value={value}
            onChange={(draft) => {
              setSaved(false);
              onChange(draft);
            }}
          />
        )}
      </TermsForm>
      {saved && <Notice tone="success">{text.saved}</Notice>}
      {hasShop && <ForgetBuyer />}
    </>
  );
}

function Fields({ value, onChange }: Edits<Draft>): ReactNode {
  const text = useTexts().webShop;
  const part = partsOf(value, onChange);
  const { hidden } = value;
  return (
    <>
      <Card title={text.selling} advice={text.sellingAdvice}>
        <Checkbox label={text.open} checked={value.open} onChange={part('open').onChange} />
        <p>{text.hidden}</p>
        <div className="row">
          {hidden.map((sku) => (
            <Button
              key={sku}
              icon={X}
              aria-label={text.sellAgain(sku)}
              onPress={() => part('hidden').onChange(hidden.filter((each) => each !== sku))}
            >
              {sku}
            </Button>
          ))}
        </div>
        <ProductPicker
          isOffered={({ sku, kiosk, subscription }) => (kiosk || !!subscription) && !hidden.includes(sku)}
          onPick={({ sku }) => part('hidden').onChange([...hidden, sku])}
        />
        <TextField label={text.cards} maxLength={200} {...part('cards')} />
      </Card>
      <Card title={text.rules} advice={text.rulesAdvice}>
        {(['moveHours', 'cancelHours'] as const).map((name) => (
          <TextField key={name} label={text[name]} inputMode="numeric" maxLength={12} {...part(name)} />
        ))}
      </Card>
      <Card title={text.legal} advice={text.legalAdvice}>
        {LEGAL_FIELDS.map((name) => (
          <TextField key={name} label={text[name]} maxLength={LEGAL_LENGTHS[name]} {...part(name)} />
        ))}
        {(['conditions', 'accessibility'] as const).map((name) => (
          <label key={name} className="field">
            <span>{text[name]}</span>
            <textarea
              rows={6}
              maxLength={SHOP_TEXT_MAX_LENGTH}
              value={value[name]}
              onChange={(event) => part(name).onChange(event.target.value)}
            />
          </label>
        ))}
      </Card>
    </>
  );
}

function ForgetBuyer(): ReactNode {
  const text = useTexts().webShop.forget;
  const [email, setEmail] = useState('');
  const [forgotten, setForgotten] = useState('');
  return (
    <Card title={text.title} advice={text.advice}>
      <Form
        action={text.action}
        ready={email.trim() !== ''}
        send={() => ask('site.forget-buyer', { email })}
        onDone={() => setForgotten(email)}
      >
        <TextField label={text.email} maxLength={150} value={email} onChange={setEmail} />
      </Form>
      {forgotten && <Notice tone="success">{text.done(forgotten)}</Notice>}
    </Card>
  );
}
