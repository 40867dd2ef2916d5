import { expect, test } from 'vitest';
import { createRandom } from '../test/simulation/random.ts';
import { priceBook } from './price-book.ts';
import { resolvePrice } from './price-resolver.ts';
import { price } from './pricing.ts';
import { choiceOf, foldLines, quote } from './quote.ts';

const SKUS = ['a', 'b', 'c', 'd'];
const CUSTOMERS = [undefined, { id: 'x', name: 'X' }, { id: 'y', name: 'Y' }];
const TUESDAY = 20_648;
const total = (amounts) => amounts.reduce((all, each) => all + each, 0);

function draws(seed) {
  const { between, chance, pick } = createRandom(seed);
  const some = (list, odds) => list.filter(() => chance(odds));
  const many = (most, draw) => Array.from({ length: between(0, most) }, (_, index) => draw(index));
  const day = () => TUESDAY + between(0, 13);
  const own = () => Object.fromEntries(some(['x', 'y'], 0.5).map((id) => [id, between(0, 900)]));
  const scope = () => ({ skus: some(SKUS, 0.3), categories: some(['even', 'odd'], 0.2) });
  const product = (sku) => ({
    sku,
    category: SKUS.indexOf(sku) % 2 ? 'odd' : 'even',
    price: between(0, 1200),
    prices: own(),
  });
  const effect = () =>
    pick([
      { kind: pick(['price', 'amount', 'extra']), amount: between(0, 900) },
      { kind: 'percent', basisPoints: between(0, 10_000) },
      { kind: 'free', per: between(1, 10), of: { skus: [pick(SKUS)], categories: [] } },
    ]);
  const rules = many(8, (index) => ({
    ...{ id: `r${index}`, name: `Rule ${index}`, products: scope(), effect: effect() },
    ...{
      customerCategories: some(['x', 'y'], 0.2),
      weekdays: chance(0.4) ? some([0, 1, 2, 3, 4, 5, 6], 0.6) : [],
    },
    hours: chance(0.4) ? { from: between(0, 11) * 120, until: between(0, 11) * 120 + 60 } : null,
    periods: chance(0.3) ? [{ from: day() - 5, until: day() + 5 }] : [],
    minimum: pick([1, 1, 5, 12]),
  }));
  const lists = many(2, (index) => ({
    ...{ id: `l${index}`, name: `List ${index}`, from: pick([null, day(), day()]) },
    products: some(SKUS, 0.6).map((sku) => ({
      sku,
      price: pick([undefined, between(0, 1200)]),
      prices: own(),
    })),
    rules: some(rules, 0.3).map(({ id }) => ({ id, amount: between(0, 900) })),
  }));
  const moment = () => ({ day: day(), minutes: between(0, 23) * 60 + pick([0, 0, 59]) });
  const item = (sku) => ({ sku, name: sku, vatRate: pick([550, 1000, 2000]), ancvEligible: chance(0.5) });
  const part = (sku) => ({ ...item(sku), unitPrice: pick([0, between(1, 900)]), quantity: between(1, 4) });
  function basket() {
    const at = moment();
    const lines = many(6, (index) => {
      const { sku, ...basis } = product(pick(SKUS));
      const parts = chance(0.3) && { parts: ['p', ...some(['q', 'r'], 0.7)].map(part) };
      return {
        ...item(sku),
        id: index + 1,
        unitPrice: 0,
        quantity: between(1, 14),
        discount: null,
        basis: { ...basis, ...at, ...parts },
      };
    });
    const off = pick([
      { kind: 'amount', amount: between(1, 5000) },
      { kind: 'percent', basisPoints: between(1, 10_000) },
    ]);
    return {
      ...{
        lines,
        customerCategory: pick(CUSTOMERS),
        discount: pick([null, { kind: 'percent', basisPoints: 1000 }]),
      },
      promotion: chance(0.5)
        ? { id: 'p', code: 'P', products: scope(), off, until: null, isLimited: false, lineIds: [] }
        : undefined,
    };
  }
  function question() {
    const count = between(1, 15);
    return [product(pick(SKUS)), { ...moment(), customerCategory: pick(CUSTOMERS), count: () => count }];
  }
  return { terms: { categories: [], rules, lists }, question, basket };
}

function forSeeds(check) {
  for (let seed = 0; seed < 1500; seed++) {
    const drawn = draws(`prices ${seed}`);
    check({ ...drawn, book: priceBook(drawn.terms) }, `seed ${seed}`);
  }
}

/** The manual's rules, written again with no index and none of the product's code. */
function byTheManual({ rules, lists }, product, { day, minutes, customerCategory, count }) {
  const inForce = lists.filter(({ from }) => from !== null && from <= day).sort((a, b) => a.from - b.from);
  const entries = [
    product,
    ...inForce.flatMap(({ products }) => products.filter(({ sku }) => sku === product.sku)),
  ];
  const own = entries
    .map(({ prices }) => prices[customerCategory?.id])
    .findLast((each) => each !== undefined);
  const start = own ?? entries.findLast((each) => each.price !== undefined).price;
  const holds = ({ products: { skus, categories }, hours, ...rule }) =>
    (skus.length + categories.length === 0 ||
      skus.includes(product.sku) ||
      categories.includes(product.category)) &&
    (!hours || (minutes - hours.from + 1440) % 1440 < (hours.until - hours.from + 1440) % 1440) &&
    (rule.weekdays.length === 0 ||
      rule.weekdays.includes((new Date(day * 86_400_000).getUTCDay() + 6) % 7)) &&
    rule.periods.every(({ from, until }) => from <= day && day <= until) &&
    (rule.customerCategories.length === 0 || rule.customerCategories.includes(customerCategory?.id)) &&
    count() >= rule.minimum &&
    rule.effect.kind !== 'free';
  function under({ id, effect }, before) {
    const amount =
      inForce.flatMap((list) => list.rules).findLast((each) => each.id === id)?.amount ?? effect.amount;
    const percent = Math.floor((before * (10_000 - effect.basisPoints) + 5000) / 10_000);
    return { price: amount, extra: before + amount, amount: Math.max(0, before - amount), percent }[
      effect.kind
    ];
  }
  const dated = rules
    .filter((rule) => holds(rule) && rule.minimum === 1)
    .filter(
      (rule) =>
        own === undefined ||
        rule.effect.kind !== 'price' ||
        rule.customerCategories.length > 0 ||
        under(rule, start) <= own,
    )
    .map((rule) => under(rule, start));
  const single = dated.length > 0 ? Math.min(...dated) : start;
  return Math.min(
    single,
    ...rules.filter((rule) => holds(rule) && rule.minimum > 1).map((rule) => under(rule, single)),
  );
}

test('a price is the one that the manual describes, whatever the order of the terms', () => {
  forSeeds(({ terms, book, question }, seed) => {
    const asked = question();
    const resolved = resolvePrice(book, ...asked);
    expect(resolved.price, seed).toBe(byTheManual(terms, ...asked));
    const reversed = priceBook({
      ...terms,
      rules: terms.rules.toReversed(),
      lists: terms.lists.toReversed(),
    });
    expect(resolvePrice(reversed, ...asked), seed).toEqual(resolved);
  });
});

test('the rules that a price names are enough to give it, and one that names nothing is the catalogue’s', () => {
  let ruled = 0;
  forSeeds(({ terms, book, question }, seed) => {
    const [product, occasion] = question();
    const resolved = resolvePrice(book, product, occasion);
    const rules = terms.rules.filter(({ id }) => resolved.reasons.some((reason) => reason.id === id));
    ruled += Math.sign(rules.length);
    expect(resolvePrice(priceBook({ ...terms, rules }), product, occasion), seed).toEqual(resolved);
    if (resolved.reasons.length === 0) expect(resolved.price, seed).toBe(product.price);
  });
  expect(ruled).toBeGreaterThan(300);
});

test('a larger group never pays more for each', () => {
  forSeeds(({ book, question }, seed) => {
    const [product, occasion] = question();
    const prices = [1, 5, 12].map(
      (count) => resolvePrice(book, product, { ...occasion, count: () => count }).price,
    );
    expect(prices, seed).toEqual(prices.toSorted((a, b) => b - a));
  });
});

test('a basket that is folded and priced again is the same, and holds what was chosen', () => {
  let offered = 0;
  forSeeds(({ book, basket }, seed) => {
    const chosen = basket();
    const priced = price(quote(book, chosen));
    const folded = foldLines(priced.lines);
    offered += folded.filter((line) => line.offered).length;
    const brief = ({ id, sku, quantity }) => [id, sku, quantity];
    expect(folded.map(brief), seed).toEqual(chosen.lines.map(brief));
    expect(price(quote(book, { ...priced, lines: folded })), seed).toEqual(priced);
  });
  expect(offered).toBeGreaterThan(50);
});

test('a pack’s products share its price to the cent, and a code and a discount leave no cent behind', () => {
  forSeeds(({ book, basket }, seed) => {
    const chosen = basket();
    const priced = price(quote(book, chosen));
    for (const { id, quantity, basis } of chosen.lines.filter((line) => line.basis.parts)) {
      const lines = priced.lines.filter((line) => choiceOf(line.id) === id);
      expect(total(lines.map((line) => line.total)), seed).toBe(lines[0].pack.unitPrice * quantity);
      for (const part of basis.parts) {
        const own = lines.filter(({ sku, vatRate }) => sku === part.sku && vatRate === part.vatRate);
        expect(total(own.map((line) => line.quantity)), seed).toBe(part.quantity * quantity);
      }
    }
    const sums = [priced.lines.map(({ net }) => net), priced.vat.map((rate) => rate.total)].map(total);
    expect(sums, seed).toEqual([priced.total, priced.total]);
    expect(
      priced.lines.every(({ net }) => Number.isInteger(net) && net >= 0),
      seed,
    ).toBe(true);
  });
});
