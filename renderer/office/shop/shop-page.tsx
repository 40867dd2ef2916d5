import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Refusal } from '../../../shared/refusal.ts';
import type { ChangeRules, ShopTerms } from '../../../shared/web-shop.ts';
import { CHANGE_HOURS_MAX, LEGAL_FIELDS, SHOP_TEXT_MAX_LENGTH } from '../../../shared/web-shop.ts';
import { ask } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { useHasShop } from '../../till/parts/use-has-shop.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox, type Edits, partsOf, TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../parts/parts.tsx';
import { ProductPicker } from '../parts/product-picker.tsx';
import { TermsForm } from '../parts/terms-form.tsx';
import { ShopState } from './shop-state.tsx';

type Draft = Omit<ShopTerms, keyof ChangeRules> & Record<keyof ChangeRules, string>;

function readHours(typed: string): number | null {
  const [, hours] = /^(\d{1,4}) ?(h|heures?|hours?)?$/i.exec(typed.trim()) ?? [];
  if (typed.trim() === '') return null;
  if (hours === undefined || Number(hours) > CHANGE_HOURS_MAX) throw new Refusal('hours-invalid', typed);
  return Number(hours);
}

function draftOf({ moveHours, cancelHours, ...rest }: ShopTerms): Draft {
  return { ...rest, moveHours: String(moveHours ?? ''), cancelHours: String(cancelHours ?? '') };
}

function termsOf({ moveHours, cancelHours, ...rest }: Draft): ShopTerms {
  return { ...rest, moveHours: readHours(moveHours), cancelHours: readHours(cancelHours) };
}

/** By their names in `vads_payment_cards`. */
const CARD_KINDS = {
  ...{ CB: 'CB', VISA: 'Visa', MASTERCARD: 'Mastercard', AMEX: 'American Express' },
  ...{ MAESTRO: 'Maestro', VISA_ELECTRON: 'Visa Electron', VPAY: 'V PAY', 'E-CARTEBLEUE': 'e-Carte Bleue' },
};

const LEGAL_LENGTHS = { email: 150, phone: 40, publisher: 120, host: 300, mediator: 300 };

const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

export function ShopPage(): ReactNode {
  const text = useTexts().webShop;
  const [saved, setSaved] = useState(false);
  const hasShop = useHasShop();
  return (
    <>
      {!hasShop && <Notice tone="warning">{text.noShop}</Notice>}
      <ShopState />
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
      {saved && (
        <Notice ref={reveal} tone="success">
          {text.saved}
        </Notice>
      )}
      {hasShop && <ForgetBuyer />}
    </>
  );
}

function Fields({ value, onChange }: Edits<Draft>): ReactNode {
  const text = useTexts().webShop;
  const part = partsOf(value, onChange);
  const { hidden, cards } = value;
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
      </Card>
      <Card title={text.cards} advice={text.cardsAdvice}>
        <div className="row">
          {Object.entries(CARD_KINDS).map(([kind, name]) => (
            <Checkbox
              key={kind}
              label={name}
              checked={cards.includes(kind)}
              onChange={(on) =>
                part('cards').onChange(on ? [...cards, kind] : cards.filter((each) => each !== kind))
              }
            />
          ))}
        </div>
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
      {forgotten && (
        <Notice ref={reveal} tone="success">
          {text.done(forgotten)}
        </Notice>
      )}
    </Card>
  );
}
