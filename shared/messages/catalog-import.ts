import type { ImportCause, ImportFault } from '../catalog-import.ts';
import { type Language, TEXTS } from '../language.ts';
import type { TableCause } from '../table-import.ts';
import { explainTableFault } from './table-import.ts';

export function explainImportFault(fault: ImportFault, language: Language): string {
  const words = TEXTS[language].catalogImport;
  words.faults satisfies Record<Exclude<ImportCause, TableCause>, string>;
  return explainTableFault(fault, language, words);
}
