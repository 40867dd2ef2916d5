import type { ImportCause, ImportFault } from '../catalog-import.ts';
import { type Language, TEXTS } from '../language.ts';
import type { TableCause } from '../table-import.ts';
import { explainTableFault } from './table-import.ts';

export function explainImportFault(fault: ImportFault, language: Language): string {
  const words = TEXTS[language].catalogImport;
  words.faults satisfies Record<Exclude<ImportCause, TableCause>, string>;
  const lacksRate = fault.cause === 'column-missing' && fault.detail === 'vat';
  return explainTableFault(lacksRate ? { ...fault, cause: 'vat-missing' } : fault, language, words);
}
