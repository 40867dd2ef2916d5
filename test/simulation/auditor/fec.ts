// Reads the accountant's files as an accountant's program would: from the FEC layout (LPF A47 A-1) and the usual accounts.

const COLUMNS =
  `JournalCode JournalLib EcritureNum EcritureDate CompteNum CompteLib CompAuxNum CompAuxLib PieceRef
  PieceDate EcritureLib Debit Credit EcritureLet DateLet ValidDate Montantdevise Idevise`.split(/\s+/);
const REQUIRED = ['JournalCode', 'JournalLib', 'CompteLib', 'PieceRef', 'EcritureLib'];
const DATES = ['EcritureDate', 'PieceDate', 'ValidDate'];
const AMOUNT = /^\d+,\d\d$/;

const cents = (text) => Math.round(100 * Number(text.replace(',', '.')));
const total = (lines) => lines.reduce((all, { amount }) => all + amount, 0);
const linesOf = (text) => text.split('\r\n').slice(0, -1);
const named = (names, cells) => Object.fromEntries(names.map((name, index) => [name, cells[index] ?? '']));
const rateIn = (label) => /([\d,]+)\s%$/.exec(label)?.[1];

/** A line's `amount` is its debit less its credit, in cents. */
function readFec(text) {
  return linesOf(text)
    .slice(1)
    .map((row) => {
      const line = named(COLUMNS, row.split('|'));
      return { ...line, width: row.split('|').length, amount: cents(line.Debit) - cents(line.Credit) };
    });
}

function readClosings(text) {
  const [names, ...rows] = linesOf(text.replace(/^\uFEFF/, '')).map((row) =>
    [...`${row};`.matchAll(/("(?:[^"]|"")*"|[^;]*);/g)].map(([, cell]) => cell.replace(/^"(.*)"$/s, '$1')),
  );
  return rows.map((cells) => named(names, cells));
}

const byEntry = (lines) => [...Map.groupBy(lines, ({ EcritureNum }) => EcritureNum).values()];

/** A file's entries without their numbers, which begin again in each file. */
export const entriesIn = (text) =>
  byEntry(readFec(text)).map((lines) => lines.map(({ EcritureNum: _, ...line }) => line));

function* layout({ fec, lines }) {
  if (linesOf(fec)[0] !== COLUMNS.join('|')) yield 'the header is not the FEC’s';
  for (const [index, line] of lines.entries()) {
    const before = lines[index - 1] ?? { EcritureNum: '0', EcritureDate: '' };
    const faults = {
      'has not 18 fields': line.width !== COLUMNS.length,
      'lacks a field': REQUIRED.some((name) => !line[name]) || !line.CompAuxNum !== !line.CompAuxLib,
      'has a bad account': !/^\d{3}/.test(line.CompteNum),
      'has a bad date': DATES.some((name) => !/^20\d\d[01]\d[0-3]\d$/.test(line[name])),
      'has a bad amount': !AMOUNT.test(line.Debit) || !AMOUNT.test(line.Credit),
      'is not on one side': cents(line.Debit) > 0 === cents(line.Credit) > 0,
      'breaks the numbering': ![0, 1].includes(line.EcritureNum - before.EcritureNum),
      'goes back in time': line.EcritureDate < before.EcritureDate,
    };
    for (const [fault, found] of Object.entries(faults)) if (found) yield `line ${index + 2} ${fault}`;
  }
}

function* balanced({ lines }) {
  for (const entry of byEntry(lines))
    if (total(entry) !== 0) yield `entry ${entry[0].EcritureNum} is off by ${total(entry)}`;
}

function* differences(found, expected, words) {
  for (const key of new Set([...Object.keys(found), ...Object.keys(expected)]))
    if ((found[key] ?? 0) !== (expected[key] ?? 0))
      yield `${key} has ${found[key] ?? 0}, and ${expected[key] ?? 0} ${words}`;
}

function totalsBy(lines, keyOf) {
  return Object.fromEntries([...Map.groupBy(lines, keyOf)].map(([key, same]) => [key, total(same)]));
}

const isVat = ({ CompteNum }) => CompteNum.startsWith('4457');
const isSales = (line) => line.CompteNum.startsWith('70') || isVat(line);
const creditsOfSales = (lines) => lines.filter(isSales).map((line) => ({ ...line, amount: -line.amount }));

/** Closing by closing and rate by rate. Turnover that no closing has, such as an invoice's, shows too. */
function* equalsClosings({ lines, closings }) {
  const stated = closings.flatMap((row) => {
    const piece = `${row.Journée.split('/').reverse().join('')} Z ${row.Caisse} ${row.Clôture}`;
    return Object.entries(row)
      .filter(([column]) => /^(HT|TVA) /.test(column))
      .map(([column, text]) => ({
        key: `${piece} ${column.split(' ')[0]} ${rateIn(column)}`,
        amount: cents(text),
      }));
  });
  const keyOf = (line) =>
    `${line.EcritureDate} ${line.PieceRef} ${isVat(line) ? 'TVA' : 'HT'} ${rateIn(line.EcritureLib)}`;
  yield* differences(
    totalsBy(creditsOfSales(lines), keyOf),
    totalsBy(stated, ({ key }) => key),
    'in the closings',
  );
}

function* equalsSales({ lines, sold }) {
  const found = totalsBy(creditsOfSales(lines), ({ EcritureLib }) => rateIn(EcritureLib));
  yield* differences(found, sold, 'was sold at that rate');
}

function* holdsWhatIsOwed({ lines, balances }) {
  const keyOf = ({ CompteNum, CompAuxLib }) => `${CompteNum} ${CompAuxLib}`.trim();
  const others = lines.filter((line) => !isSales(line));
  yield* differences(totalsBy(others, keyOf), balances, 'is expected');
}

const PROPERTIES = {
  layout,
  balanced,
  closings: equalsClosings,
  sold: equalsSales,
  balances: holdsWhatIsOwed,
};

/**
 * `fec` and `closings` are the two files' texts. `sold` is the takings with VAT, by rate. `balances` is the debit that
 * every other account should end with, under its number and, for a customer's, that customer's name.
 */
export function auditEntries({ fec, closings, sold, balances }) {
  const evidence = { fec, lines: readFec(fec), closings: readClosings(closings), sold, balances };
  return Object.entries(PROPERTIES).flatMap(([property, check]) =>
    [...check(evidence)].map((detail) => ({ property, detail })),
  );
}
