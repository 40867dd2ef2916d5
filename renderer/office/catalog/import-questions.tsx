import { type ReactNode, useState } from 'react';
import type { CatalogAnswers, ImportPreview } from '../../../shared/catalog-import.ts';
import { LANGUAGE_NAMES, TRANSLATIONS, VISITOR_LANGUAGES } from '../../../shared/language.ts';
import { formatPercent } from '../../../shared/money.ts';
import { useView } from '../../core/connection.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Checkbox, Options, Select } from '../../ui/fields.tsx';
import { FileLayout } from '../parts/file-import.tsx';

interface Props {
  preview: ImportPreview;
  busy: boolean;
  onAnswer(answers: CatalogAnswers): void;
}

/** How a catalogue's file is read, with what it leaves the manager to say about money. */
export function ImportQuestions({ preview, busy, onAnswer }: Props): ReactNode {
  const text = useTexts().catalogImport;
  const { layout, faults, basisAsked, vatGroups, categoryPrices } = preview;
  const { answers, columns } = layout;
  const { vatExemption } = useView('terminal').shop;
  const hasPrices = columns.some(({ field }) => field === 'price' || field === 'priceBeforeVat');
  const fields = {
    ...text.fields,
    ...Object.fromEntries([
      ...Object.entries(categoryPrices).map(([field, name]) => [field, text.priceFor(name)]),
      ...TRANSLATIONS.map((code) => [code, text.nameIn(LANGUAGE_NAMES[code])]),
      ...VISITOR_LANGUAGES.map((code) => [`conditions-${code}`, text.conditionsIn(LANGUAGE_NAMES[code])]),
    ]),
  };
  const aboutColumns = faults.some(
    ({ cause, detail }) => /^(?:column-|no-header)/.test(cause) && detail !== 'vat',
  );
  return (
    <FileLayout layout={layout} fields={fields} open={aboutColumns} busy={busy} onAnswer={onAnswer}>
      {hasPrices && (basisAsked || !vatExemption) && (
        <Options
          legend={text.basis}
          options={['with-vat', 'before-vat']}
          value={answers.prices ?? (basisAsked ? undefined : 'with-vat')}
          names={text.bases}
          onChange={(prices) => onAnswer({ ...answers, prices })}
        />
      )}
      {vatGroups.length > 0 && <Rates preview={preview} onAnswer={onAnswer} />}
    </FileLayout>
  );
}

function Rates({ preview: { layout, vatGroups }, onAnswer }: Omit<Props, 'busy'>): ReactNode {
  const { catalogImport: text, tableImport } = useTexts();
  const language = useLanguage();
  const { vatRates } = useView('terminal');
  const { answers } = layout;
  const rates = new Map(Object.entries(answers.vatFor ?? {}));
  const [byGroup, setByGroup] = useState(rates.size > 0 || vatGroups.some(({ isClass }) => isClass));
  const namesWith = (blank: string): Record<string, string> => ({
    '': blank,
    // An object would sort keys that are whole numbers before the blank one.
    ...Object.fromEntries(vatRates.map((rate) => [`${rate}.0`, formatPercent(rate, language)])),
  });
  const shown = (rate: number | undefined): string => (rate === undefined ? '' : `${rate}.0`);
  function give(name: string, rate: string): void {
    if (rate === '') rates.delete(name);
    else rates.set(name, Number(rate));
    onAnswer({ ...answers, vatFor: Object.fromEntries(rates) });
  }
  return (
    <>
      <div className="fields">
        <Select
          label={text.oneRate}
          value={shown(answers.vat)}
          names={namesWith(tableImport.toChoose)}
          onChange={(rate) => onAnswer({ ...answers, vat: rate === '' ? undefined : Number(rate) })}
        />
        {byGroup &&
          vatGroups.map(({ name, isClass }) => (
            <Select
              key={name}
              label={isClass ? text.rateOfClass(name) : text.rateOf(name)}
              value={shown(rates.get(name))}
              names={namesWith(
                answers.vat === undefined ? tableImport.toChoose : formatPercent(answers.vat, language),
              )}
              onChange={(rate) => give(name, rate)}
            />
          ))}
      </div>
      {(vatGroups.length > 1 || byGroup) && (
        <Checkbox
          label={text.byGroup}
          checked={byGroup}
          onChange={(checked) => {
            setByGroup(checked);
            if (!checked) onAnswer({ ...answers, vatFor: undefined });
          }}
        />
      )}
    </>
  );
}
