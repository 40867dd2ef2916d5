import type { ReactNode } from 'react';
import { LANGUAGE_NAMES, TRANSLATIONS } from '../../../shared/language.ts';
import { type CustomerCategory, PRICE_LIMITS } from '../../../shared/price-terms.ts';
import { useTexts } from '../../text/use-text.ts';
import { type Edits, TextField } from '../../ui/fields.tsx';

type Conditions = CustomerCategory['conditions'];

/** Who may have a tariff. Its translations are asked for once there is something to translate. */
export function ConditionsFields({ value, onChange }: Edits<Conditions>): ReactNode {
  const text = useTexts().prices;
  const languages = Object.keys(value).length > 0 ? (['fr', ...TRANSLATIONS] as const) : (['fr'] as const);
  return (
    <div className="fields">
      {languages.map((language) => (
        <TextField
          key={language}
          label={language === 'fr' ? text.conditions : text.conditionsIn(LANGUAGE_NAMES[language])}
          maxLength={PRICE_LIMITS.conditions}
          value={value[language] ?? ''}
          onChange={(typed) =>
            onChange(
              Object.fromEntries(
                Object.entries({ ...value, [language]: typed }).filter(([, each]) => each.trim()),
              ),
            )
          }
        />
      ))}
    </div>
  );
}
