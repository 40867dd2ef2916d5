import { type ReactNode, useState } from 'react';
import { asRead } from '../../../shared/contract/as-read.ts';
import { TRANSLATIONS } from '../../../shared/language.ts';
import { formatPercent, parseMoney, typedMoney } from '../../../shared/money.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { searchForm } from '../../../shared/text.ts';
import { ask, useView } from '../../core/connection.ts';
import { useScans } from '../../core/use-scanner.ts';
import { readTerms, TermsFields, typedTerms } from '../../customers/terms-fields.tsx';
import { useLanguage, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { Checkbox, Select, TextField, type TextFieldProps } from '../../ui/fields.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { ConditionsFields } from '../parts/conditions-fields.tsx';
import { RemoveButton } from '../parts/parts.tsx';
import { PictureField } from '../parts/picture-field.tsx';
import { CreditFields } from './credit-fields.tsx';
import { CategoryPrices, PackFields, readPrices, typedPrices } from './price-fields.tsx';
import { readStock, StockFields, typedStock } from './stock-fields.tsx';
import { TicketFields } from './ticket-fields.tsx';

const BLANK = {
  sku: '',
  name: '',
  barcode: null,
  category: null,
  ancvEligible: false,
  ticket: null,
  kiosk: false,
  picture: null,
  names: {},
};
const MONTHLY = { rhythm: 'month', count: 12, first: null } as const;

/** What a new variant takes from another of its family. */
function sharedWith({
  variant,
  vatRate,
  category,
  ancvEligible,
  ticket,
  credit,
  kiosk,
  picture,
}: Product): Partial<Product> {
  return { name: variant?.family ?? '', vatRate, category, ancvEligible, ticket, credit, kiosk, picture };
}

interface Props {
  product: Product | null;
  /** For a new variant, another of its family, from which it starts. */
  sibling: Product | undefined;
  onAddVariant(sibling: Product): void;
  onClose(): void;
  onReload(): void;
}

export function ProductDialog({ product, sibling, onAddVariant, onClose, onReload }: Props): ReactNode {
  const words = useTexts().prices.product;
  const { catalog: text, save } = useTexts().office;
  const { entry, catalog } = useText();
  const { isSubscription } = useTexts().customers.terms;
  const { otherBarcode } = useTexts().catalogImport;
  const language = useLanguage();
  const { shop, vatRates, defaultVatRate, categories, features, methods } = useView('terminal');
  const [draft, setDraft] = useState<Omit<Product, 'price'>>(
    product
      ? { ...product, name: product.variant?.family ?? product.name }
      : { ...BLANK, vatRate: defaultVatRate, ...(sibling && sharedWith(sibling)) },
  );
  const [label, setLabel] = useState(product?.variant?.label ?? '');
  const [prices, setPrices] = useState(typedPrices(product?.prices, shop.currency));
  const variant = label.trim() === '' ? undefined : { family: draft.name, label };
  const isGift = draft.credit?.unit === 'money';
  const maySubscribe = methods.includes('card-form') || !!product?.subscription;
  const atKiosk = draft.ticket ?? draft.credit ?? draft.pack;
  const [price, setPrice] = useState(product ? typedMoney(product.price, shop.currency) : '');
  const [terms, setTerms] = useState(
    product?.subscription ? typedTerms(product.subscription, shop.currency) : null,
  );
  const [stock, setStock] = useState(typedStock(product?.stock, shop.currency));
  const change = (part: Partial<Product>): void => setDraft((before) => ({ ...before, ...part }));
  const { problem, run, onSubmit } = useSubmit(onClose);
  useScans((barcode) => change({ barcode }));

  const suggestedSku = searchForm(`${draft.name} ${label}`.trim())
    .toUpperCase()
    .replaceAll(' ', '-')
    .slice(0, 64);
  const keep = onSubmit(() => {
    if (draft.pack?.length === 0) throw new Refusal('pack-empty');
    return ask('product.save', {
      was: product?.sku ?? null,
      read: product ? asRead(product) : undefined,
      product: {
        ...draft,
        sku: draft.sku.trim() || suggestedSku,
        price: parseMoney(price, shop.currency),
        prices: isGift ? undefined : readPrices(prices, shop.currency),
        variant,
        subscription: terms ? readTerms(terms, shop.currency) : undefined,
        stock: readStock(stock, shop.currency),
        barcode: draft.barcode?.trim() || null,
        category: draft.category?.trim() || null,
        names: Object.fromEntries(Object.entries(draft.names).filter(([, name]) => name?.trim())),
      },
    });
  });

  const field = (name: 'name' | 'category' | 'sku' | 'barcode', maxLength: number): TextFieldProps => ({
    label: text[name],
    maxLength,
    value: draft[name] ?? '',
    onChange: (typed) => change({ [name]: typed }),
  });

  return (
    <Dialog title={product?.name ?? text.add} onClose={onClose}>
      <form className="stack roomy" onSubmit={keep}>
        <div className="fields">
          <TextField {...field('name', 120)} required />
          <TextField
            label={words.variant}
            placeholder={words.variantHint}
            maxLength={40}
            required={!!sibling}
            value={label}
            onChange={setLabel}
          />
          <TextField
            label={shop.vatExemption ? words.price : text.price}
            required
            inputMode="decimal"
            value={price}
            onChange={setPrice}
          />
          {!isGift && <CategoryPrices usual={price} value={prices} onChange={setPrices} />}
          {!shop.vatExemption && !draft.pack && (
            <Select
              label={entry.vat}
              value={String(draft.vatRate)}
              names={Object.fromEntries(
                [draft.vatRate, ...vatRates].map((rate) => [rate, formatPercent(rate, language)]),
              )}
              onChange={(rate) => change({ vatRate: Number(rate) })}
            />
          )}
          <TextField {...field('category', 60)} list="categories" />
          <TextField {...field('sku', 64)} placeholder={suggestedSku} />
          <TextField {...field('barcode', 128)} />
          {product?.otherBarcodes?.map((code) => (
            <Checkbox
              key={code}
              label={`${otherBarcode} ${code}`}
              checked={draft.otherBarcodes?.includes(code) ?? false}
              onChange={(kept) => {
                const codes = product.otherBarcodes?.filter((one) =>
                  one === code ? kept : draft.otherBarcodes?.includes(one),
                );
                change({ otherBarcodes: codes?.length ? codes : undefined });
              }}
            />
          ))}
          <PictureField
            label={text.picture}
            value={draft.picture}
            onChange={(picture) => change({ picture })}
          />
        </div>
        <datalist id="categories">
          {categories.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        {shop.currency === 'EUR' && !isGift && !draft.pack && (
          <Checkbox
            label={`${catalog.eligible} (${text.servicesOnly})`}
            checked={draft.ancvEligible}
            onChange={(ancvEligible) => change({ ancvEligible })}
          />
        )}
        {!terms && !draft.credit && !draft.pack && (
          <TicketFields value={draft.ticket} onChange={(ticket) => change({ ticket })} />
        )}
        {!terms && !draft.ticket && !draft.pack && (draft.credit || features.includes('cards')) && (
          <CreditFields value={draft.credit} onChange={(credit) => change({ credit })} />
        )}
        {!draft.ticket && !draft.credit && !draft.pack && maySubscribe && (
          <Checkbox
            label={isSubscription}
            checked={terms !== null}
            onChange={(on) => setTerms(on ? typedTerms(MONTHLY, shop.currency) : null)}
          />
        )}
        {terms && <TermsFields priced value={terms} onChange={setTerms} />}
        {!terms && !draft.ticket && !draft.credit && (
          <PackFields own={product?.sku ?? ''} value={draft.pack} onChange={(pack) => change({ pack })} />
        )}
        {atKiosk && (
          <Checkbox
            label={features.includes('shop') ? text.kioskAndShop : text.kiosk}
            checked={draft.kiosk}
            onChange={(kiosk) => change({ kiosk })}
          />
        )}
        {draft.ticket && draft.kiosk && (
          <Checkbox
            label={words.accompanied}
            checked={!!draft.accompanied}
            onChange={(on) => change({ accompanied: on || undefined })}
          />
        )}
        {atKiosk && draft.kiosk && (
          <ConditionsFields
            value={draft.conditions ?? {}}
            onChange={(given) => change({ conditions: Object.keys(given).length > 0 ? given : undefined })}
          />
        )}
        {atKiosk && draft.kiosk && (
          <div className="fields">
            {TRANSLATIONS.map((each) => (
              <TextField
                key={each}
                label={text.nameIn(each)}
                maxLength={120}
                value={draft.names[each] ?? ''}
                onChange={(name) => change({ names: { ...draft.names, [each]: name } })}
              />
            ))}
          </div>
        )}
        {features.includes('stock') && <StockFields value={stock} onChange={setStock} />}
        <EditProblem problem={problem} onReload={onReload} />
        <div className="row dialog-ways">
          <Button type="submit" tone="primary">
            {save}
          </Button>
          {product?.variant && <Button onPress={() => onAddVariant(product)}>{words.addVariant}</Button>}
          {product && (
            <RemoveButton onConfirm={() => run(() => ask('product.remove', { sku: product.sku }))} />
          )}
        </div>
      </form>
    </Dialog>
  );
}
