import { isDeepStrictEqual } from 'node:util';
import type { CatalogAnswers, ImportFault, ImportPreview, LeftOut } from '../../../shared/catalog-import.ts';
import { nameOfVariant, type Product } from '../../../shared/product.ts';
import { PREVIEW_LENGTH } from '../../../shared/table-import.ts';
import type { Header } from '../../platform/imports/open-file.ts';
import { type FilledRow, faultAt } from '../../platform/imports/read-rows.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Field } from './file-columns.ts';
import { dialectOf } from './file-dialects.ts';
import { type Families, families } from './file-families.ts';
import { Conflict, moneyReader, type Questions } from './file-money.ts';
import { type Identity, productOf } from './file-product.ts';
import { referenceFinder } from './file-references.ts';
import { type ReadRow, rowReader } from './file-row.ts';
import type { SiteNames } from './file-site.ts';
import { startClaims } from './import-claims.ts';
import { productBySku } from './products.ts';

/** The part of a preview that comes from the rows. */
export type Findings = Omit<ImportPreview, 'layout' | 'categoryPrices' | 'ignoredColumns'>;

export interface Draft {
  startSheet(header: Header<Field>): (row: FilledRow) => void;
  finish(): { findings: Findings; products: Product[]; unusedRates: string[] };
}

export function findingsOf(faults: ImportFault[], faultCount = faults.length): Findings {
  const sheets = [...new Set(faults.map(({ sheet }) => sheet))];
  const inOrder = faults.toSorted(
    (a, b) => sheets.indexOf(a.sheet) - sheets.indexOf(b.sheet) || (a.row ?? 0) - (b.row ?? 0),
  );
  return {
    added: 0,
    updated: 0,
    unchanged: 0,
    faults: inOrder.slice(0, PREVIEW_LENGTH),
    faultCount,
    changes: [],
    vatGroups: [],
    basisAsked: false,
    madeReferences: 0,
    leftOut: [],
    leftOutCount: 0,
  };
}

function reasonToLeave({ values, openPrice }: ReadRow): LeftOut['reason'] | null {
  if (values.active === false || values.archived) return 'inactive';
  if (values.byWeight) return 'by-weight';
  return openPrice ? 'open-price' : null;
}

/** Whether a price may have fractions of a cent is known later. A faulty row's is told now, so that one pass mends it. */
function cellFaults(header: Header<Field>, { number, values, faults }: ReadRow): ImportFault[] {
  const price = values.price?.rounded;
  if (faults.length === 0 || typeof price !== 'object') return faults;
  const place = ({ column }: ImportFault): number => header.titles.indexOf(column ?? '');
  return [...faults, faultAt(header, number, 'price', price.cause, price.detail)].sort(
    (a, b) => place(a) - place(b),
  );
}

/** A blank among a merchant's own references is an oversight, whereas tills let a product have none. */
function makesReferences({ positions, samples }: Header<Field>): boolean {
  return positions.sku === undefined || 'key' in positions || samples[positions.sku]?.length === 0;
}

/** Compares a file's rows with the catalogue and with each other, one at a time. */
export function startDraft(
  store: Store,
  settings: Settings,
  site: SiteNames,
  answers: CatalogAnswers,
): Draft {
  const found = findingsOf([]);
  const products: Product[] = [];
  const questions: Questions = {
    vatGroups: new Map(),
    basisAsked: false,
    addedVat: false,
    answered: new Map(),
  };
  const toldOnce = new Set<string>();
  const claims = startClaims(store, refuse);
  const findReference = referenceFinder(store, claims.hasReference);
  let rows: Families | undefined;

  function refuse(fault: ImportFault): void {
    if (found.faultCount++ < PREVIEW_LENGTH) found.faults.push(fault);
  }

  function refuseConflict(
    header: Header<Field>,
    row: number,
    { field, cause, detail, ofFile }: Conflict,
  ): void {
    if (!ofFile || toldOnce.size < toldOnce.add(`${header.sheet} ${cause} ${detail}`).size)
      refuse(faultAt(header, ofFile ? header.row : row, field, cause, detail));
  }

  function identify(header: Header<Field>, { number, values }: ReadRow): Identity | Conflict | null {
    const { sku, name, variant, category, barcode } = values;
    if (!sku && !makesReferences(header)) return new Conflict('sku', 'value-missing');
    if (!name) return new Conflict('name', 'value-missing');
    if (sku) return { sku, name };
    if (/^(?:sous[- ]?|sub)?tota(?:l|ux)\b/i.test(name)) return new Conflict('name', 'total-row', name);
    const fullName = variant ? nameOfVariant({ family: name, label: variant }) : name;
    if (!claims.name(header, number, `${fullName}\n${category}`)) return null;
    const reference = findReference({ name: fullName, category, barcode: barcode?.[0] });
    found.madeReferences += Number(reference.made);
    return claims.reference(header, number, reference.sku) ? { sku: reference.sku, name } : null;
  }

  function record(before: Product | null, after: Product): void {
    const outcome = before ? (isDeepStrictEqual(before, after) ? 'unchanged' : 'updated') : 'added';
    found[outcome]++;
    if (outcome !== 'unchanged' && products.push(after) <= PREVIEW_LENGTH)
      found.changes.push({ before, after });
  }

  function add(header: Header<Field>, readMoney: ReturnType<typeof moneyReader>, row: ReadRow): void {
    const { number, values } = row;
    const reason = reasonToLeave(row);
    if (reason) {
      if (found.leftOutCount++ < PREVIEW_LENGTH)
        found.leftOut.push({ row: number, name: values.name ?? '', reason });
      return;
    }
    const faultsBefore = found.faultCount;
    cellFaults(header, row).forEach(refuse);
    if (values.sku) claims.reference(header, number, values.sku);
    const identity = row.faults.length === 0 ? identify(header, row) : null;
    if (identity instanceof Conflict) refuseConflict(header, number, identity);
    if (!identity || identity instanceof Conflict || found.faultCount > faultsBefore) return;
    const before = productBySku(store, identity.sku);
    const money = readMoney(row, before);
    const after = Array.isArray(money) ? money : productOf(identity, values, money, before, site);
    if (Array.isArray(after) || after instanceof Conflict) {
      for (const conflict of [after].flat()) refuseConflict(header, number, conflict);
      return;
    }
    claims.product(header, number, before, after);
    record(before, after);
  }

  return {
    startSheet(header) {
      rows?.end();
      const dialect = dialectOf(header.titles);
      const readRow = rowReader(header, settings, dialect);
      const readMoney = moneyReader(header, dialect, settings, answers, questions);
      const sheet = families(dialect, (row) => add(header, readMoney, row));
      rows = sheet;
      return (filled) => {
        const row = readRow(filled);
        if (row) sheet.add(row);
      };
    },
    finish() {
      rows?.end();
      claims.finish();
      const ofFile = (cause: ImportFault['cause']): void =>
        refuse({ row: null, column: null, cause, detail: '' });
      const count = found.added + found.updated + found.unchanged;
      if (found.faultCount + count + found.leftOutCount === 0) ofFile('no-products');
      else if (found.faultCount === 0 && count > 0 && answers.prices === 'before-vat' && !questions.addedVat)
        ofFile('prices-include-vat');
      const asked = { vatGroups: [...questions.vatGroups.values()], basisAsked: questions.basisAsked };
      const unusedRates = Object.keys(answers.vatFor ?? {}).filter(
        (name) => !questions.answered.has(name.toLowerCase()),
      );
      return found.faultCount > 0
        ? { findings: { ...findingsOf(found.faults, found.faultCount), ...asked }, products: [], unusedRates }
        : { findings: { ...found, ...asked }, products, unusedRates };
    },
  };
}
