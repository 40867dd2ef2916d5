import { expect, test } from 'vitest';
import { openSite } from '../support/whole-site.ts';

function viewsOfWindow(terminal, role) {
  let views = null;
  terminal.app().subscribe(role, (sent) => {
    views = sent;
  })();
  return views;
}

test('the site is out of sight until it has a second terminal', async () => {
  const site = await openSite();
  expect((await site.lone('seule')).views().site).toBeNull();
  expect(site.first.views().site).toBeNull();

  const second = await site.add('caisse-2');
  expect(site.first.views().site).toMatchObject({ home: true, cutOff: null });
  expect(second.views().site).toMatchObject({
    ...{ home: false, duty: 'till', cutOff: null },
    terminals: [{ name: 'caisse-1' }, { name: 'caisse-2' }],
  });
  expect(JSON.stringify(second.views().site)).not.toContain('credential');
});

test('staff are told since when the terminal is cut off and what waits, and visitors are not', async () => {
  const site = await openSite();
  const till = await site.add('caisse-2');
  const kiosk = await site.add('borne', { pairAs: 'kiosk', duty: 'kiosk' });
  const cutAt = site.clock.now();
  for (const terminal of [till, kiosk]) terminal.cut();
  await site.clock.pass(60_000);
  await till.sell(['adult']);
  await till.sell(['child']);

  const { cutOff } = till.views().site;
  expect(cutOff).toMatchObject({ cause: { code: 'site-cut-off' }, waiting: 2, remedy: null });
  expect(cutAt - cutOff.since).toBeGreaterThanOrEqual(0);
  expect(cutAt - cutOff.since).toBeLessThan(40_000);
  till.do('staff.lock');
  expect(viewsOfWindow(till, 'cashier').site.cutOff).toEqual(cutOff);
  expect(viewsOfWindow(till, 'display')).not.toHaveProperty('site');
  expect(viewsOfWindow(kiosk, 'kiosk')).not.toHaveProperty('site');

  await till.mend();
  expect(till.views().site.cutOff).toBeNull();
});
