import { join } from 'node:path';
import { reportRatio } from './report.ts';
import { openTill } from './screens.ts';
import { configure, PRODUCTS } from './season.ts';

const SCANS = 300;
const WARM_UP = 20;

/** Four in five name 50 products each, so that every product has one. The others cover an eighth of the catalogue. */
const RULES = Array.from({ length: 500 }, (_, index) => ({
  id: `rule-${index}`,
  name: `Règle ${index}`,
  percentOff: 1 + (index % 40),
  ...(index < 400
    ? { products: PRODUCTS.slice(index * 50, (index + 1) * 50).map(({ sku }) => sku) }
    : {
        categories: [`Rayon ${index % 8}`],
        hours: `${index % 20}h-${(index % 20) + 4}h`,
        minimum: 1 + (index % 3),
      }),
}));

export async function scanUnderRules({ browser, home }) {
  await using cleanUp = new AsyncDisposableStack();
  const tills = [];
  for (const priceRules of [[], RULES]) {
    const data = join(home, `rules-${priceRules.length}`);
    await configure(data, { products: PRODUCTS, priceRules });
    const till = cleanUp.use(await openTill(browser, data));
    await till.client.call('day.open', { float: 0 });
    tills.push(till);
  }
  const times = [[], []];
  for (let turn = 0; turn < WARM_UP + SCANS; turn++)
    for (const [index, { page, abandon }] of tills.entries()) {
      if (turn % 10 === 0) {
        await abandon();
        await page.waitForFunction(() => document.querySelectorAll('.basket-line').length === 0);
      }
      const time = await page.evaluate((product) => bench.scan(product), PRODUCTS[1000 + turn * 53]);
      if (turn >= WARM_UP) times[index].push(time);
    }
  const { lines } = (await tills[1].sale()).basket;
  if (!lines.every(({ reasons }) => reasons?.length)) throw new Error('A scanned line met no rule.');
  reportRatio(`Scan to painted line, with ${RULES.length} rules`, times[1], 'with none', times[0], 1.2);
}
