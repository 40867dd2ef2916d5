import { type ReactNode, useState } from 'react';
import { asRead } from '../../../shared/contract/as-read.ts';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { typedMoney } from '../../../shared/money.ts';
import {
  type ReferenceRule,
  type RefundRule,
  TENDER_LIMITS,
  type TenderTerms,
} from '../../../shared/own-tender.ts';
import { parseValues } from '../../../shared/tenders/face-values.ts';
import { ask, useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { Checkbox, Select, TextField } from '../../ui/fields.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { RemoveButton } from '../parts/parts.tsx';
import { PaysFields } from './pays-fields.tsx';

/** A tender that is not saved yet has no id. */
export type Edited = TenderTerms & { id: string | null };

interface Props {
  tender: Edited;
  onClose(): void;
  onReload(): void;
}

export function TenderDialog({ tender: { id, ...before }, onClose, onReload }: Props): ReactNode {
  const { tenders, office } = useTexts();
  const text = tenders.form;
  const { currency } = useView('terminal').shop;
  const [terms, setTerms] = useState(before);
  const [values, setValues] = useState(before.values.map((value) => typedMoney(value, currency)).join(' ; '));
  const change = (part: Partial<TenderTerms>): void => setTerms({ ...terms, ...part });
  const { problem, run, onSubmit } = useSubmit(onClose);
  const { pays } = terms;
  const paysNothing = pays !== null && pays.categories.length + pays.skus.length === 0;

  function save(): Promise<Reply> {
    const read = id === null ? undefined : asRead(before);
    return ask('tender.save', { id, terms: { ...terms, values: parseValues(values, currency) }, read });
  }

  return (
    <Dialog wide title={before.name || text.title} onClose={onClose}>
      <form className="stack" onSubmit={onSubmit(save)}>
        <div className="fields">
          <TextField
            label={text.name}
            maxLength={TENDER_LIMITS.name}
            value={terms.name}
            onChange={(name) => change({ name })}
          />
          <TextField
            label={text.values}
            placeholder={text.anyAmount}
            maxLength={200}
            value={values}
            onChange={setValues}
          />
          <Select
            label={text.reference}
            names={text.references}
            value={terms.reference}
            onChange={(rule) => change({ reference: rule as ReferenceRule })}
          />
          <Select
            label={text.refund}
            names={text.refunds}
            value={terms.refund}
            onChange={(rule) => change({ refund: rule as RefundRule })}
          />
        </div>
        <div>
          <Checkbox label={text.paper} checked={terms.paper} onChange={(paper) => change({ paper })} />
          <Checkbox
            label={text.change}
            checked={terms.change}
            onChange={(given) => change({ change: given })}
          />
          <Checkbox
            label={text.limited}
            checked={pays !== null}
            onChange={(limited) =>
              change({ pays: limited ? (before.pays ?? { categories: [], skus: [] }) : null })
            }
          />
        </div>
        {pays && <PaysFields value={pays} onChange={(chosen) => change({ pays: chosen })} />}
        {paysNothing && <p className="muted">{text.chooseSome}</p>}
        <div className="stack dialog-ways">
          <EditProblem problem={problem} onReload={onReload} />
          <div className="row">
            <Button type="submit" tone="primary" disabled={terms.name.trim() === '' || paysNothing}>
              {office.save}
            </Button>
            {id !== null && <RemoveButton onConfirm={() => run(() => ask('tender.remove', { id }))} />}
            {id !== null && <small className="muted">{text.method(id)}</small>}
          </div>
        </div>
      </form>
    </Dialog>
  );
}
