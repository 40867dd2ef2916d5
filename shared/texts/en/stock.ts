import type { stock as french } from '../fr/stock.ts';

const plural = (count: number): string => (count === 1 ? '' : 's');

export const stock: typeof french = {
  product: {
    keep: 'Keep its stock',
    cost: 'Unit cost, before tax',
    plainCost: 'Unit cost',
    alertAt: 'Alert when this many are left',
  },
  till: {
    none: (name) => `${name}: none in stock.`,
    few: (name, left) => `${name}: only ${left} in stock.`,
    sellAnyway: 'You can sell what the customer has in hand.',
  },
  restock: 'Put the goods back in stock',
  page: {
    search: 'Name, reference or barcode',
    onlyShort: 'To order',
    export: 'Export',
    more: 'Show more',
    empty: 'No product has a stock. Tick “Keep its stock” on its form, in the catalogue.',
    noMatch: 'No product matches.',
    cutOff: 'This till is cut off from the site: these levels lack what the other terminals have done since.',
    value: 'Value at cost',
    units: 'Units in stock',
    short: 'Products to order',
    uncosted: (count) => `The value leaves out ${count} product${plural(count)} with no cost.`,
    threshold: (level) => `alert at ${level}`,
    low: 'Low stock',
    out: 'Sold out',
    negative: 'Count again',
  },
  kinds: { delivery: 'Delivery', loss: 'Loss', count: 'Count', sale: 'Sale', return: 'Return' },
  moves: {
    level: (level) => `In stock: ${level}`,
    none: 'No movement yet. Enter a delivery, or make a count.',
    gap: (gap) => `difference ${gap}`,
    absorbed: 'before the last count',
  },
  sheet: {
    advice: {
      delivery: 'Scan each unit that has come, or look for a product and type its quantity.',
      loss: 'Scan each unit that is broken, out of date or gone, or look for a product and type its quantity.',
      count:
        'Scan each unit, on the shelves and in the store, one product after another. The tills can go on selling.',
    },
    note: { delivery: 'Supplier or delivery note', loss: 'Reason', count: 'Note' },
    commit: { delivery: 'Confirm the delivery', loss: 'Confirm the loss', count: 'Confirm the count' },
    total: (units, products) => `${units} unit${plural(units)}, ${products} product${plural(products)}`,
    expected: (level) => `${level} in stock`,
    older: (count) => `And ${count} more, which a search finds.`,
    quantity: 'Quantity',
    remove: 'Take off the sheet',
    zeroRest: 'Full count: put at zero the products that were not counted',
    discard: 'Give up',
    reallyDiscard: 'Erase this sheet?',
  },
};
