const SPACE = /[ \t\n\r]*/y;
const BARE_VALUE = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Gives the offset of the first thing that JSON does not allow, or else that of the text's end. `onValue` is told where
 * each value before that starts, and its name, such as `products[2].price`.
 */
function walk(text: string, onValue?: (name: string, offset: number) => void): number {
  const open: { closer: string; name: string; count: number }[] = [];
  let at = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  }

  function take(mark: string | undefined): boolean {
    skip(SPACE);
    const found = mark !== undefined && text[at] === mark;
    if (found) at += 1;
    return found;
  }

  function restOfString(): boolean {
    while (text.charCodeAt(at) >= 32) {
      if (text[at] === '\\') {
        if (!skip(ESCAPE)) return false;
      } else if (text[at++] === '"') return true;
    }
    return false;
  }

  for (;;) {
    skip(SPACE);
    const [start, parent] = [at, open.at(-1)];
    let name = parent ? `${parent.name}[${parent.count++}]` : '';
    if (parent?.closer === '}') {
      if (!(take('"') && restOfString())) return at;
      name = (parent.name && `${parent.name}.`) + JSON.parse(text.slice(start, at));
      if (!take(':')) return at;
    }
    onValue?.(name, start);
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (closer && !take(closer)) {
      open.push({ closer, name, count: 0 });
      continue;
    }
    if (!closer && !(take('"') ? restOfString() : skip(BARE_VALUE))) return at;
    while (take(open.at(-1)?.closer)) open.pop();
    if (open.length === 0 || !take(',')) return at;
  }
}

/** Where a text that `JSON.parse` has refused goes wrong. Both figures count from 1. */
export function placeOfFault(text: string): { line: number; column: number } {
  return placeAt(text, Math.min(walk(text), text.trimEnd().length));
}

/** The line of each named value in a sound text. One that is missing has the line of the nearest that should hold it. */
export function linesOfValues(text: string, names: string[]): (number | undefined)[] {
  const lineages = names.map((name) =>
    Array.from(name.matchAll(/[.[]|$/g), ({ index }) => name.slice(0, index)).filter(Boolean),
  );
  const [wanted, offsets] = [new Set(lineages.flat()), new Map<string, number>()];
  const longest = Math.max(...names.map(({ length }) => length));
  walk(text, (name, offset) => {
    if (name.length <= longest && wanted.has(name)) offsets.set(name, offset);
  });
  return lineages.map((lineage) => {
    const offset = lineage.map((name) => offsets.get(name)).findLast((found) => found !== undefined);
    return offset === undefined ? undefined : placeAt(text, offset).line;
  });
}

function placeAt(text: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (const { index, 0: ending } of text.slice(0, offset).matchAll(/\r\n?|\n/g))
    [line, start] = [line + 1, index + ending.length];
  return { line, column: offset - start + 1 };
}
