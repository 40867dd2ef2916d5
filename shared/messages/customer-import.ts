import type { CustomerCause, CustomerFault, CustomerField } from '../customer-import.ts';
import { type Language, TEXTS, wordingOf } from '../language.ts';
import type { TableCause } from '../table-import.ts';
import { explainTableFault } from './table-import.ts';

export function nameOfTariff(key: string, language: Language): string {
  return wordingOf(TEXTS[language].customerImport.unnamed, key) ?? key;
}

export function explainCustomerFault(fault: CustomerFault, language: Language): string {
  const words = TEXTS[language].customerImport;
  words.fields satisfies Record<CustomerField, string>;
  words.faults satisfies Record<Exclude<CustomerCause, TableCause>, string>;
  const detail = fault.cause.startsWith('tariff-') ? nameOfTariff(fault.detail, language) : fault.detail;
  return explainTableFault({ ...fault, detail }, language, words);
}
