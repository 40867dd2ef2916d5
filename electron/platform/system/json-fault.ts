const SPACE = /[ \t\n\r]*/y;
const BARE_VALUE = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The offset of the first thing that JSON does not allow. Of a text that ends too soon, it is that of its end. */
function offsetOfFault(text: string): number {
  const closers: string[] = [];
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
    if (closers.at(-1) === '}' && !(take('"') && restOfString() && take(':'))) return at;
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(take('"') ? restOfString() : skip(BARE_VALUE))) return at;
    while (take(closers.at(-1))) closers.pop();
    if (closers.length === 0 || !take(',')) return at;
  }
}

/** Where a text that `JSON.parse` has refused goes wrong. Both figures count from 1. */
export function placeOfFault(text: string): { line: number; column: number } {
  const offset = Math.min(offsetOfFault(text), text.trimEnd().length);
  let [line, start] = [1, 0];
  for (const { index, 0: ending } of text.slice(0, offset).matchAll(/\r\n?|\n/g))
    [line, start] = [line + 1, index + ending.length];
  return { line, column: offset - start + 1 };
}
