/** One product for its exact price, through a `webClient`. Returns the sale as the till then shows it. */
export async function sellForCash(till, sku) {
  const sale = async () => (await till.views()).till.sale;
  await till.call('basket.add', { sku });
  const { id: saleId, remaining } = await sale();
  await till.call('payment.start', { saleId, remaining, offer: { method: 'cash', handed: remaining } });
  return sale();
}
