import type { ReactNode } from 'react';
import { LANGUAGE_NAMES, VISITOR_LANGUAGES, type VisitorLanguage } from '../../../shared/language.ts';
import { useText } from '../../text/use-text.ts';
import { type Edits, Options } from '../../ui/fields.tsx';

export function BuyerLanguage(field: Edits<VisitorLanguage>): ReactNode {
  const legend = useText().alerts.language;
  return <Options legend={legend} options={VISITOR_LANGUAGES} names={LANGUAGE_NAMES} {...field} />;
}
