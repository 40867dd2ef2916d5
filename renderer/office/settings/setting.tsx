import { type ReactNode, useId } from 'react';
import { isWindowsPrinterPort } from '../../../shared/contract/settings-form.ts';
import { useConnection, useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Checkbox, type Labelled, Select, TextField } from '../../ui/fields.tsx';
import { PictureField } from '../parts/picture-field.tsx';
import { DevicePicker } from './device-picker.tsx';
import { FolderField } from './folder-field.tsx';
import { KeyFileField } from './key-file-field.tsx';
import { asReceiptLogo } from './receipt-logo.ts';
import { type Field, isAtFault } from './sections.ts';
import type { Form } from './use-form.ts';

/** A field's hint says what is expected, so the hint also answers a fault that has no words of its own. */
export function Setting({ field, form }: { field: Field; form: Form }): ReactNode {
  const text = useTexts().office.settings;
  const { name, kind, usual } = field;
  const { label, hint, options } = text.fields[name];
  const hintId = useId();
  const fault = isAtFault(field, form.faults);
  const value = form.values[name] ?? '';
  const isPort = name === 'printer.address' && isWindowsPrinterPort(value);
  const wrong = isPort ? text.devices.windowsPort(value.trim()) : text.fields[name].wrong;
  const onChange = (typed: string): void => form.set(name, typed);
  const held = form.held.some((each) => each === name);
  const missing = useConnection(({ views }) => views?.safety?.missingKeys.some((each) => each === name));
  const input = { label, value, onChange, 'aria-describedby': hintId, 'aria-invalid': fault };

  // Before a terminal has joined its site, it knows no zone.
  const hasZones = useConnection(({ views }) => Boolean(views?.zones?.length));
  if (kind === 'zone' && !hasZones) return null;

  function control(): ReactNode {
    switch (kind) {
      case 'flag':
        return (
          <Checkbox
            label={label}
            checked={(value || usual) === 'true'}
            onChange={(on) => onChange(String(on))}
          />
        );
      case 'picture':
      case 'logo':
        return (
          <PictureField
            label={label}
            value={value || null}
            prepare={kind === 'logo' ? asReceiptLogo : undefined}
            onChange={(path) => onChange(path ?? '')}
          />
        );
      case 'device':
        return (
          <>
            <DevicePicker
              part={name === 'printer.address' ? 'printer' : 'scanner'}
              value={value}
              onChange={onChange}
            />
            <TextField {...input} />
          </>
        );
      case 'zone':
        return <ZoneChoice label={label} value={value} onChange={onChange} />;
      case 'folder':
        return <FolderField label={label} value={value} onChange={onChange} />;
      case 'key-file':
        return <KeyFileField label={label} chosen={value !== ''} held={held} onChange={onChange} />;
      case 'colour':
        return <TextField {...input} type="color" value={value || usual} />;
      case 'pin':
        return <TextField {...input} type="password" inputMode="numeric" autoComplete="new-password" />;
      case 'secret':
        return (
          <TextField
            {...input}
            type="password"
            autoComplete="new-password"
            placeholder={held ? text.held : missing ? text.missing : undefined}
          />
        );
      case 'address':
        return (
          <TextField
            {...input}
            label={text.otherAddress}
            value={options && Object.hasOwn(options, value) ? '' : value}
          />
        );
      case undefined: {
        if (!options) return <TextField {...input} placeholder={usual} />;
        const chosen = value || usual || '';
        return (
          <Select
            label={label}
            value={chosen}
            names={{ [chosen]: chosen || text.choose, ...options }}
            onChange={onChange}
          />
        );
      }
    }
  }

  return (
    <div className="setting" data-kind={kind} data-fault={fault ? '' : undefined}>
      {control()}
      <small id={hintId}>
        {fault ? (wrong ?? `${text.fault} ${hint ?? ''}`) : kind !== 'address' && hint}
      </small>
    </div>
  );
}

function ZoneChoice(props: Labelled<string>): ReactNode {
  const { noZone } = useTexts().gates.settings;
  const names = Object.fromEntries(useView('zones').map(({ id, name }) => [id, name]));
  return <Select {...props} names={{ [props.value]: props.value, '': noZone, ...names }} />;
}
