import { expect, onTestFinished, test } from 'vitest';
import { readConfig } from '../../electron/office/set-up/read-config.ts';
import { isoDay, localTime } from '../../shared/moment.ts';
import { initSite } from '../support/process.ts';
import { runHere } from '../support/run-here.ts';
import { siteConfig } from '../support/site.ts';
import { withLesson } from '../support/slots.ts';

const DAY = isoDay(localTime(Date.now(), 'Europe/Paris').day + 3);

test('a lone terminal lists a day’s slots, sells one out, and sells a refunded place again', async () => {
  const { data } = await initSite(onTestFinished, siteConfig('', { ancv: null, ...withLesson() }));
  async function run(...args) {
    const { code, json } = await runHere([...args, '--json', '--data', data]);
    return { code, said: json() };
  }
  const sell = (item, ref, at = `${DAY}T10:30`) =>
    run('sell', item, '--ref', ref, '--method', 'cash', '--at', at);
  const free = async () => (await run('slots', '--day', DAY)).said.map((slot) => slot.free);

  expect((await run('slots', '--day', DAY)).said).toMatchObject([
    { activity: 'aquagym', at: `${DAY}T10:30`, capacity: 3, free: 3 },
    { activity: 'aquagym', at: `${DAY}T18:30`, capacity: 3, free: 3 },
  ]);
  const sale = await sell('lesson:2', 'A');
  expect(sale).toMatchObject({
    code: 0,
    said: { status: 'paid', tickets: [{ sku: 'lesson' }, { sku: 'lesson' }] },
  });
  expect(await sell('lesson:2', 'A', `${DAY} 10h30`)).toEqual(sale);
  expect(await sell('junior:2', 'B')).toMatchObject({
    code: 1,
    said: { status: 'failed', paid: 0, tickets: [] },
  });
  expect(await free()).toEqual([1, 3]);
  expect(await run('admit', sale.said.tickets[0].code)).toMatchObject({ code: 1, said: { reason: 'early' } });

  await run('refund', 'A');
  expect(await sell('junior:2', 'B')).toMatchObject({ code: 0, said: { status: 'paid' } });
  expect(await free()).toEqual([1, 3]);
  const dated = await sell('adult', 'C', DAY);
  expect(await run('admit', dated.said.tickets[0].code)).toMatchObject({
    code: 1,
    said: { reason: 'early' },
  });

  for (const [ref, at, cause] of [
    ['A', `${DAY}T18:30`, 'another day or slot'],
    ['D', `${DAY}T11:00`, 'does not exist'],
    ['D', DAY, 'give its time too'],
    ['D', '2026-01-05T10:30', 'is over'],
  ])
    expect(await sell('lesson:2', ref, at)).toMatchObject({
      code: 2,
      said: { error: expect.stringContaining(cause) },
    });
});

test('the configuration’s activities turn slots on, and each fault is named', () => {
  const read = (changes, more = {}) =>
    readConfig(siteConfig('', { ancv: null, ...withLesson(changes), ...more })).setup;
  const { settings, activities } = read({
    ...{ days: ['Mon', 'wed'], times: '10h', week: { sat: ['9:00-10:00/30'] }, closed: ['2027-05-01'] },
    seasons: [{ from: '2027-07-01', until: '2027-08-31', times: ['09:00'], capacity: '30' }],
  });
  expect(settings.features).toEqual({ slots: true });
  expect(activities[0]).toMatchObject({
    week: [[600], [], [600], [], [], [540, 570, 600], []],
    seasons: [{ capacity: 30, week: Array(7).fill([540]) }],
    closed: [{ from: 20_939, until: 20_939 }],
  });
  expect(() => read({ times: ['25:00'] })).toThrow(/activities\[0\]\.times.*25:00/);
  expect(() => read({ capacity: 0 })).toThrow('activities[0].capacity');
  expect(() => read({ id: 'yoga' })).toThrow('activity is aquagym, which is not the id');
  const card = {
    sku: 'ten',
    name: 'Dix séances',
    price: 90,
    vat: 10,
    ticket: { entries: 10 },
    activity: 'aquagym',
  };
  expect(() => read({}, { products: [card] })).toThrow('needs a ticket of one entry');
});
