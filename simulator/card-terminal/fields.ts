export type Field = [tag: string, value: string];

export interface Reading {
  fields: Field[];
  /** How the text ends: between two fields, inside one, or on something that cannot be a field. */
  ending: 'whole' | 'partial' | 'malformed';
}

const HEADER_LENGTH = 5;
const HEADER_SO_FAR = /^([A-Z]?|[A-Z]{2}\d{0,3})$/;
const PRINTABLE_ASCII = /^[ -~]*$/;

/** A field is a two-letter tag, a three-digit length and the value. Nothing separates or ends them. */
export function readFields(text: string): Reading {
  const fields: Field[] = [];
  let rest = text;
  while (rest !== '') {
    const header = rest.slice(0, HEADER_LENGTH);
    if (!HEADER_SO_FAR.test(header)) return { fields, ending: 'malformed' };
    const end = HEADER_LENGTH + Number(header.slice(2));
    const value = rest.slice(HEADER_LENGTH, end);
    if (!PRINTABLE_ASCII.test(value)) return { fields, ending: 'malformed' };
    if (rest.length < end) return { fields, ending: 'partial' };
    fields.push([header.slice(0, 2), value]);
    rest = rest.slice(end);
  }
  return { fields, ending: 'whole' };
}

export function writeFields(fields: readonly Field[]): string {
  return fields.map(([tag, value]) => tag + String(value.length).padStart(3, '0') + value).join('');
}
