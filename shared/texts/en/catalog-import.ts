import type { catalogImport as french } from '../fr/catalog-import.ts';

export const catalogImport: typeof french = {
  places: { row: 'row {}', column: 'column “{}”', colon: ': ' },
  requiredHeaders: {
    sku: 'Reference',
    name: 'Name',
    price: 'Price',
    vat: 'VAT',
  },
  faults: {
    'barcode-repeated': 'this barcode is a duplicate of the one in row {}; give each product its own',
    'barcode-taken': 'this barcode already belongs to the product “{}”; change one of the two',
    'cell-error': 'the cell holds a formula with no result ({}); type the value in its place',
    'code-rounded':
      'the spreadsheet rounded this code to “{}” and digits are lost; format the column as Text and type it again',
    'column-missing': 'the column “{}” is missing; add it, or give that header to the one that stands for it',
    'column-repeated': 'this column means the same as the column “{}”; remove or rename one of the two',
    'date-invalid': '“{}” is not a clear date; write, for example, 2027-09-30',
    'days-and-until': 'a ticket cannot have both a number of days and an end date; empty one of the two',
    'encoding-damaged':
      'a character is damaged, as the file mixes two encodings; type this row again and save as CSV UTF-8',
    'ends-before-start': 'the ticket’s validity ends before it starts; correct one of the two dates',
    'extra-cells':
      'the cells do not line up with the headers, probably because of a “{}” in a price or a name; put that value in quotes, or save as .xlsx',
    'file-damaged': 'the file is damaged or incomplete; save it again from the spreadsheet',
    'file-too-large': 'the file is larger than {} MB; split it into several files',
    'flag-invalid': '“{}” means neither yes nor no; write yes or no',
    'format-unsupported':
      'this kind of file ({}) cannot be read; save the table as .xlsx or CSV, with no password',
    'header-too-far':
      'the headers are not within the first {} cells; put the table at the top of the first sheet',
    'kiosk-needs-ticket': 'the kiosk sells only tickets; give this product a validity, or write no',
    'no-header': 'no header row was found; above the products, add a row with Reference, Name, Price, VAT',
    'no-products': 'the file is empty of products; write one on each row, below the headers',
    'number-invalid': 'this value does not fit; write a whole number from 1 to {}, or empty the cell',
    'price-ambiguous': 'the price “{}” is ambiguous; write, for example, 1250 or 1.25',
    'price-before-vat': 'these prices exclude VAT; add a “Price” column with what the customer pays',
    'price-invalid': '“{}” is not a valid price; write a rounded amount, as on a price tag',
    'price-too-large': 'this price is too high; write at most {}',
    'quote-unclosed': 'a quote (") is opened and never closed; close it or remove it',
    'reference-repeated':
      'this reference is a duplicate of the one in row {}; change it, or remove one of the two rows',
    'row-too-long': 'a row is longer than {} characters; check that this file is a catalogue',
    'ticket-on-credit': 'This product tops a card up, and cannot be a ticket too. Change it in its own form.',
    'terms-without-ticket':
      'this product has a validity but is not a ticket; write yes, or empty its validity',
    'text-garbled': 'the accents in “{}” are garbled; correct them and save as .xlsx or CSV UTF-8',
    'text-too-long': 'this text is longer than {} characters; shorten it',
    'too-many-cells': 'the file has more than {} cells; remove the columns that are not needed',
    'too-many-columns': 'a row has more than {} columns; check that this file is a catalogue',
    'too-many-lines': 'the file has more than {} lines, counting the blank ones; remove those',
    'too-many-rows': 'the file has more than {} rows; split it into several files',
    'too-many-sheets': 'the workbook has more than {} sheets; copy the catalogue into a new workbook',
    'too-many-texts': 'the workbook holds more than {} texts; copy the catalogue into a new workbook',
    'turned-into-date':
      'the spreadsheet turned this value into a date ({}); format the column as Text and type it again',
    'value-missing': 'the cell is empty; fill it in, or remove the row if it is not a product',
    'vat-invalid': '“{}” is not a VAT rate; write, for example, 20 or 5.5%',
    'vat-rate-unknown': 'this VAT rate is not one of the shop’s ({}); correct it, or add it in the settings',
    'workbook-too-large':
      'the workbook is larger than {} MB once opened; copy the products alone into a new workbook',
    'zeros-lost':
      'the reference “{}” has lost its leading zeros; format the column as Text and type it again',
  },
};
