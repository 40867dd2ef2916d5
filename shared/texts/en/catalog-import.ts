import type { catalogImport as french } from '../fr/catalog-import.ts';

export const catalogImport: typeof french = {
  fields: {
    sku: 'Reference',
    name: 'Name',
    price: 'Price',
    vat: 'VAT',
  },
  faults: {
    'barcode-repeated': 'this barcode is a duplicate of the one in row {}; give each product its own',
    'barcode-taken': 'this barcode already belongs to the product “{}”; change one of the two',
    'days-and-until': 'a ticket cannot have both a number of days and an end date; empty one of the two',
    'ends-before-start': 'the ticket’s validity ends before it starts; correct one of the two dates',
    'kiosk-needs-ticket': 'the kiosk sells only tickets; give this product a validity, or write no',
    'no-header': 'no header row was found; above the products, add a row with Reference, Name, Price, VAT',
    'no-products': 'the file is empty of products; write one on each row, below the headers',
    'price-before-vat': 'these prices exclude VAT; add a “Price” column with what the customer pays',
    'reference-repeated':
      'this reference is a duplicate of the one in row {}; change it, or remove one of the two rows',
    'ticket-on-credit': 'This product tops a card up, and cannot be a ticket too. Change it in its own form.',
    'terms-without-ticket':
      'this product has a validity but is not a ticket; write yes, or empty its validity',
    'vat-invalid': '“{}” is not a VAT rate; write, for example, 20 or 5.5%',
    'vat-rate-unknown': 'this VAT rate is not one of the shop’s ({}); correct it, or add it in the settings',
    'zeros-lost':
      'the reference “{}” has lost its leading zeros; format the column as Text and type it again',
  },
};
