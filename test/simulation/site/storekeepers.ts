/** The one product whose stock is kept. */
export const STOCKED_SKU = 'cap';

export const withStock = (product) =>
  product.sku === STOCKED_SKU ? { ...product, stock: { cost: 2, alertAt: 5 } } : product;

/** A manager enters a delivery, a loss or a count, and takes a while to confirm it. */
export async function keepStock({ random, time, count }, { terminal: { call } }) {
  const kind = random.weighted({ delivery: 3, loss: 2, count: 2 });
  const left = (await call('stock.sheet'))?.value;
  if (left) await call('stock.discard', { sheetId: left.id });
  await call('stock.begin', { kind });
  const sheetId = (await call('stock.sheet'))?.value?.id;
  const [item] = (await call('stock.list', { query: STOCKED_SKU, onlyShort: false }))?.value?.items ?? [];
  if (!sheetId || !item) return;
  await call('stock.set', { sheetId, product: item.id, quantity: random.between(1, 20) });
  await time.delay(random.pick([0, random.between(0, 10_000)]));
  const reply = await call('stock.commit', { sheetId, note: '' });
  if (reply) count('Site', reply.ok ? `stock: ${kind}` : `stock: refused: ${reply.problem.code}`);
}
