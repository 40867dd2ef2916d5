import './settings.css';
import type { ReactNode } from 'react';
import { useTexts } from '../../text/use-text.ts';
import { Checkbox } from '../../ui/fields.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../parts/parts.tsx';
import { availableIn, type Field, isAtFault, type Section } from './sections.ts';
import { Setting } from './setting.tsx';
import { LastScan, TestButton } from './test-button.tsx';
import type { Form } from './use-form.ts';

const VAT_FIELDS = ['shop.vatNumber', 'vatRates', 'defaultVatRate'];

export function SectionCard({ section, form }: { section: Section; form: Form }): ReactNode {
  const text = useTexts().office.settings;
  const { name, optional, test, fields, advanced } = section;
  const { title, advice, use, fault } = text.sections[name];
  const on = !optional || form.values[`${name}.on`] === 'true';
  const grid = (list: Field[]): ReactNode => (
    <div className="fields">
      {availableIn(list, [
        ...form.unavailable,
        ...(form.values['shop.vatExemption']?.trim() ? VAT_FIELDS : []),
      ]).map((field) => (
        <Setting key={field.name} field={field} form={form} />
      ))}
    </div>
  );
  return (
    <Card title={title} advice={advice}>
      {name === 'scanner' && <LastScan />}
      {use && (
        <Checkbox label={use} checked={on} onChange={(checked) => form.set(`${name}.on`, String(checked))} />
      )}
      {on && grid(fields)}
      {on && advanced && (
        <details
          open={
            advanced.some((field) => field.kind !== 'address' && isAtFault(field, form.faults)) || undefined
          }
        >
          <summary>{text.advanced}</summary>
          {grid(advanced)}
        </details>
      )}
      {on && form.faults.includes(name) && <Notice tone="danger">{fault ?? text.fault}</Notice>}
      {on && test && <TestButton part={test} form={form} />}
    </Card>
  );
}
