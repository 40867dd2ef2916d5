import type { tableImport as french } from '../fr/table-import.ts';

export const tableImport: typeof french = {
  places: { sheet: 'sheet “{}”', row: 'row {}', column: 'column “{}”', colon: ': ' },
  sheets: 'Sheets to import',
  columns: (read, all) => `Columns read: ${read} of ${all}`,
  column: 'Column of the file',
  example: 'First value',
  takenFor: 'Read as',
  meaningOf: (title) => `Meaning of the column ${title}`,
  toChoose: 'To be chosen…',
  ignored: 'Ignored',
  remembered: 'Your answers for the last file of this layout are used again. Check them.',
  forget: 'Start afresh',
  faults: {
    'cell-error': 'the cell holds a formula with no result ({}); type the value in its place',
    'code-rounded':
      'the spreadsheet rounded this code to “{}” and digits are lost; format the column as Text and type it again',
    'column-missing': 'the column “{}” is missing; add it, or say which one stands for it',
    'column-repeated': 'this column means the same as the column “{}”; say which one to read',
    'column-unknown': 'the file has no column “{}”; give its exact header, or its letter',
    'column-unsure': 'this column’s meaning is not certain; say what it holds, or ignore it',
    'currency-other': 'these amounts are not in the shop’s currency ({}); convert them, or remove the column',
    'date-invalid': '“{}” is not a clear date; write, for example, 2027-09-30',
    'encoding-damaged':
      'a character is damaged, as the file mixes two encodings; type this row again and save as CSV UTF-8',
    'extra-cells':
      'the cells do not line up with the headers, probably because of a “{}” in a price or a name; put that value in quotes, or save as .xlsx',
    'field-unknown': '“{}” is not something that Guichet imports',
    'file-damaged': 'the file is damaged or incomplete; save it again from the spreadsheet',
    'file-too-large': 'the file is larger than {} MB; split it into several files',
    'flag-invalid': '“{}” means neither yes nor no; write yes or no',
    'format-unsupported':
      'this kind of file ({}) cannot be read; save the table as .xlsx or CSV, with no password',
    'header-too-far':
      'the headers are not within the first {} cells; put the table at the top of the first sheet',
    'number-invalid': 'this value does not fit; write a whole number from 1 to {}, or empty the cell',
    'price-ambiguous': 'the price “{}” is ambiguous; write, for example, 1250 or 1.25',
    'price-invalid': '“{}” is not a valid price; write a rounded amount, as on a price tag',
    'price-too-large': 'this price is too high; write at most {}',
    'quote-unclosed': 'a quote (") is opened and never closed; close it or remove it',
    'row-too-long': 'a row is longer than {} characters; check that this file is a table',
    'sheet-unknown': 'the workbook has no visible sheet “{}”',
    'sheets-to-choose': 'several sheets could be imported ({}); choose which',
    'text-garbled': 'the accents in “{}” are garbled; correct them and save as .xlsx or CSV UTF-8',
    'text-too-long': 'this text is longer than {} characters; shorten it',
    'too-many-cells': 'the file has more than {} cells; remove the columns that are not needed',
    'too-many-columns': 'a row has more than {} columns; check that this file is a table',
    'too-many-lines': 'the file has more than {} lines, counting the blank ones; remove those',
    'too-many-rows': 'the file has more than {} rows; split it into several files',
    'too-many-sheets': 'the workbook has more than {} sheets; copy the table into a new workbook',
    'too-many-texts': 'the workbook holds more than {} texts; copy the table into a new workbook',
    'turned-into-date':
      'the spreadsheet turned this value into a date ({}); format the column as Text and type it again',
    'value-missing': 'the cell is empty; fill it in, or remove the row if it is not to be imported',
    'workbook-too-large':
      'the workbook is larger than {} MB once opened; copy the table alone into a new workbook',
  },
};
