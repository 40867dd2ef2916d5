import type { ReactNode } from 'react';
import type { AnyTerms } from '../../../shared/contract/prices.ts';
import type { PriceKind } from '../../../shared/price-terms.ts';
import { ask } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { RemoveButton } from '../parts/parts.tsx';

/** What each dialog of the page takes. `saved` is null for something new. */
export interface Editing<Saved> {
  saved: Saved | null;
  /** The names of the products that are mentioned, by reference. */
  names: Record<string, string>;
  onClose(): void;
  onReload(): void;
}

interface Props extends Omit<Editing<{ id: string; read: string }>, 'names'> {
  kind: PriceKind;
  title: string;
  /** Reads the form. It throws a refusal for what cannot be read. */
  read(): AnyTerms;
  children: ReactNode;
}

export function TermsDialog({ kind, title, saved, read, onClose, onReload, children }: Props): ReactNode {
  const { save } = useTexts().office;
  const { problem, run, onSubmit } = useSubmit(onClose);
  return (
    <Dialog wide title={title} onClose={onClose}>
      <form
        className={`stack ${kind}`}
        onSubmit={onSubmit(() =>
          ask('price.save', { id: saved?.id ?? null, terms: read(), read: saved?.read }),
        )}
      >
        {children}
        <EditProblem problem={problem} onReload={onReload} />
        <div className="row dialog-ways">
          <Button type="submit" tone="primary">
            {save}
          </Button>
          {saved && <RemoveButton onConfirm={() => run(() => ask('price.remove', { kind, id: saved.id }))} />}
        </div>
      </form>
    </Dialog>
  );
}
