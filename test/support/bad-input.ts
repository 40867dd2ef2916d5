import * as fc from 'fast-check';

/** Texts that have a meaning to JavaScript, to a number's reader or to a database. */
const TRAPS = [
  ...['', ' ', '\0', '\ud800', 'constructor', '__proto__', 'toString', 'null', 'NaN'],
  ...['-1', '0', '1e400', '0.5', '999999999999', '9007199254740993', '275760-09-14', 'x'.repeat(3000)],
];

export const oddText = fc.oneof(fc.constantFrom(...TRAPS), fc.string({ unit: 'binary', maxLength: 20 }));

const oddValue = fc.oneof(
  oddText,
  fc.constantFrom(undefined, null, true, -1, 0, 0.5, 1e308, Number.MAX_SAFE_INTEGER, [], {}, [null]),
  fc.constant({ toString: 1 }),
  fc.jsonValue({ maxDepth: 2 }),
);

/** One of these texts, with a few stretches replaced by noise or by the format's own `marks`. */
export function damaged(texts, marks = ['"']) {
  const edit = fc.tuple(fc.nat(), fc.nat(8), fc.oneof(oddText, fc.constantFrom(...marks)));
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce((result, [where, cut, added]) => {
        const at = where % (result.length + 1);
        return result.slice(0, at) + added + result.slice(at + cut);
      }, text),
    );
}

function pathsIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((name) => [
    [name],
    ...pathsIn(value[name]).map((path) => [name, ...path]),
  ]);
}

function replaced(value, [name, ...rest], by) {
  if (name === undefined) return by;
  if (typeof value !== 'object' || value === null) return value;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [name]: replaced(value[name], rest, by),
  });
}

/** The same tree, with a few of its fields or branches dropped or replaced. */
export function reshaped(tree, values = oddValue, maxLength = 3) {
  return fc
    .array(fc.tuple(fc.constantFrom(...pathsIn(tree)), values), { minLength: 1, maxLength })
    .map((edits) => edits.reduce((result, [path, by]) => replaced(result, path, by), tree));
}

export const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
