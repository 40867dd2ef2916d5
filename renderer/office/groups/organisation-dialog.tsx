import { type ReactNode, useState } from 'react';
import { asRead } from '../../../shared/contract/as-read.ts';
import type { Result } from '../../../shared/contract/commands.ts';
import { parseMoney, typedMoney } from '../../../shared/money.ts';
import { type Billing, GROUP_LIMITS, NO_BUYER, type Organisation } from '../../../shared/organisation.ts';
import { accepted, ask, useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { Checkbox, Select } from '../../ui/fields.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { BuyerFields } from '../invoices/buyer-fields.tsx';
import { RemoveButton } from '../parts/parts.tsx';
import { ProductRows } from './product-rows.tsx';

const BLANK: Organisation = {
  ...NO_BUYER,
  billing: 'invoice',
  needsOrder: false,
  category: null,
  prices: {},
};

interface Props {
  file: Result<'organisation.read'> | null;
  onClose(): void;
  onSaved?(id: string): void;
  onRemoved?(): void;
}

export function OrganisationDialog({ file, onClose, onSaved, onRemoved }: Props): ReactNode {
  const { groups, office } = useTexts();
  const text = groups.file;
  const { currency } = useView('terminal').shop;
  const { categories } = useView('prices');
  const [{ id, products, ...before }] = useState(
    file ?? { ...BLANK, id: null, products: {} as Record<string, string> },
  );
  const [draft, setDraft] = useState<Organisation>(before);
  const [rows, setRows] = useState(
    Object.entries(before.prices).map(([sku, price]) => ({
      sku,
      name: products[sku] ?? sku,
      typed: typedMoney(price, currency),
    })),
  );
  const { problem, run, onSubmit } = useSubmit(onClose);
  const category = categories.find((each) => each.id === draft.category)?.id ?? null;

  async function save(): Promise<undefined> {
    const prices = Object.fromEntries(rows.map(({ sku, typed }) => [sku, parseMoney(typed, currency)]));
    const organisation = { ...draft, category, prices, closed: undefined };
    const saved = accepted(
      await ask('organisation.save', { id, organisation, read: id === null ? undefined : asRead(before) }),
    );
    onSaved?.(saved.id);
  }

  async function remove(stored: string): Promise<undefined> {
    accepted(await ask('organisation.remove', { id: stored }));
    onRemoved?.();
  }

  return (
    <Dialog wide title={before.name || groups.add} onClose={onClose}>
      <form className="stack roomy" onSubmit={onSubmit(save)}>
        <BuyerFields<Organisation> value={draft} onChange={setDraft}>
          <Select
            label={text.billing}
            names={text.billings}
            value={draft.billing}
            onChange={(billing) => setDraft({ ...draft, billing: billing as Billing })}
          />
          {categories.length > 0 && (
            <Select
              label={text.category}
              names={{
                '': text.noCategory,
                ...Object.fromEntries(categories.map((each) => [each.id, each.name])),
              }}
              value={category ?? ''}
              onChange={(chosen) => setDraft({ ...draft, category: chosen || null })}
            />
          )}
        </BuyerFields>
        <Checkbox
          label={text.needsOrder}
          checked={draft.needsOrder}
          onChange={(needsOrder) => setDraft({ ...draft, needsOrder })}
        />
        <h3>{text.prices}</h3>
        <p className="muted">{text.pricesAdvice}</p>
        <ProductRows
          value={rows}
          onChange={setRows}
          most={GROUP_LIMITS.prices}
          field={{ inputMode: 'decimal', maxLength: 20 }}
          isOffered={({ subscription, credit }) => !subscription && credit?.unit !== 'money'}
          first={({ price }) => typedMoney(price, currency)}
        />
        <div className="stack dialog-ways">
          <EditProblem problem={problem} onReload={onClose} />
          <div className="row">
            <Button type="submit" tone="primary">
              {office.save}
            </Button>
            {id !== null && <RemoveButton onConfirm={() => run(() => remove(id))} />}
          </div>
        </div>
      </form>
    </Dialog>
  );
}
