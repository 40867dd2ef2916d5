/** A picture to look at. No test reads it, and it costs a few clicks' worth, so it is taken only when asked for. */
export async function keepPicture(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `test-results/screens/${name}.png` });
}
