import type { Dialect } from './file-dialects.ts';
import type { ReadRow, RowValues } from './file-row.ts';

// Other programs write a product with variants in three ways: its name on every row; its name on the first row only,
// which may have no price; or a parent's row to which the others point. Here, each variant becomes a whole row.

/** What a program says once for all of a product's variants. */
const SHARED = ['name', 'category', 'vat', 'vatClass', 'active', 'archived', 'byWeight'] as const;

function inherit(values: RowValues, head: RowValues): void {
  for (const field of SHARED)
    if (values[field] === null) Object.assign(values, { [field]: head[field] ?? null });
}

export interface Families {
  add(row: ReadRow): void;
  end(): void;
}

/** Hands each row on once the next is known, since that tells a product from the head of a family. */
export function families(dialect: Dialect | undefined, take: (row: ReadRow) => void): Families {
  const parents = new Map<string, RowValues>();
  /** The variations that came before their parent. */
  const orphans: ReadRow[] = [];
  let head: RowValues | null = null;
  let held: { row: ReadRow; follows: boolean } | null = null;

  function release(followed: boolean): void {
    if (!held) return;
    const { row, follows } = held;
    const { values } = row;
    held = null;
    if (followed && !values.variant && !values.price && !values.priceBeforeVat && row.faults.length === 0)
      return;
    if (!follows && !followed && values.variant && dialect?.loneLabel?.test(values.variant))
      values.variant = null;
    take(row);
  }

  function adopt(row: ReadRow): void {
    const { values } = row;
    const parent = parents.get(values.parent ?? '');
    if (values.vatClass === 'parent') values.vatClass = parent ? null : values.vatClass;
    if (parent) inherit(values, parent);
    if (parent?.name && values.variant) values.name = parent.name;
    // With no parent in the file, a variation's own name already ends in its options.
    else values.variant = null;
    take(row);
  }

  function addTyped(row: ReadRow, type: string): void {
    const { values } = row;
    if (/\b(?:variable|grouped)\b/.test(type)) {
      for (const name of [`id:${values.key}`, values.sku]) if (name) parents.set(name, values);
    } else if (!/\bvariation\b/.test(type)) take({ ...row, values: { ...values, variant: undefined } });
    else if (parents.has(values.parent ?? '')) adopt(row);
    else orphans.push(row);
  }

  return {
    add(row) {
      const { values } = row;
      if (values.rowType) return addTyped(row, values.rowType);
      const continues = values.name === null && !!values.variant && (!values.key || values.key === head?.key);
      const follows = !!head && !!values.variant && (continues || values.name === head.name);
      release(follows);
      if (head && continues) inherit(values, head);
      else head = values;
      held = { row, follows };
    },
    end() {
      release(false);
      orphans.forEach(adopt);
    },
  };
}
