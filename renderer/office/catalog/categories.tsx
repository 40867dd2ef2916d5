import { type ReactNode, useState } from 'react';
import { ask, useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit, type Work } from '../../ui/use-submit.ts';
import { MoveButtons, RowText } from '../parts/parts.tsx';

export function CategoryDialog({ name, onClose }: { name: string; onClose(): void }): ReactNode {
  const { catalog: text, save } = useTexts().office;
  const [to, setTo] = useState(name);
  const rename: Work = () => ask('product.rename-category', { from: name, to });
  return (
    <FormDialog title={text.rename} onClose={onClose} action={save} send={rename}>
      <TextField label={text.category} maxLength={60} value={to} onChange={setTo} />
      <p className="muted">{text.renameAdvice}</p>
    </FormDialog>
  );
}

export function CategoryOrderDialog({ onClose }: { onClose(): void }): ReactNode {
  const text = useTexts().office.catalog;
  const { categories } = useView('terminal');
  const { problem, run } = useSubmit();
  return (
    <Dialog title={text.categoryOrder} onClose={onClose} layout="stack">
      <p className="muted">{text.orderAdvice}</p>
      <ProblemNotice problem={problem} />
      <ul className="rows">
        {categories.map((name, index) => (
          <li key={name}>
            <RowText title={name} facts={[]} />
            <MoveButtons
              name={name}
              isFirst={index === 0}
              isLast={index === categories.length - 1}
              onMove={(to) => run(() => ask('product.move-category', { name, to }))}
            />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
