import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { heldOn } from '../support/badges.ts';
import { atCounter, CLASS } from '../support/groups.ts';
import { SATURDAY, shownAt, TODAY } from '../support/slots.ts';
import { openWebShop } from '../support/web-shop.ts';
import { onBothDatabases, openSite } from '../support/whole-site.ts';
import { countAt } from '../support/zones.ts';

const SITES = join(import.meta.dirname, '../fixtures/sites');
const SHOPS = join(import.meta.dirname, '../fixtures/shops');

// What each site holds is told by `make-site.ts` and `make-shop.ts`, in `test/fixtures/`.
onBothDatabases((newDatabase) => {
  test.each(readdirSync(SITES))(
    'a site of %s opens whole, and its cut-off till catches up',
    async (version) => {
      const { stoppedAt, codes } = JSON.parse(readFileSync(join(SITES, version, 'paper.json'), 'utf8'));
      const kept = (name) => ({ copyOf: join(SITES, version, name), float: null });
      const site = await openSite({ ...kept('caisse-1'), database: await newDatabase() });
      site.clock.jump(stoppedAt + 3_600_000 - site.clock.now());
      const [first, second] = [site.first, await site.lone('caisse-2', kept('caisse-2'))];
      await second.mend();

      expect(await first.askHub('report', { from: TODAY, until: TODAY, environment: 'test' })).toMatchObject({
        sales: 7,
        net: 10_300,
        admissions: 1,
      });
      expect(await heldOn(second, codes.badge)).toEqual({ money: 3800, entries: 2 });
      expect([shownAt(first, SATURDAY), countAt(first)]).toMatchObject([{ sold: 1, free: 2 }, [1, 1]]);
      const answers = [];
      for (const text of [codes.threeEntries, codes.refunded, codes.lesson, codes.unsent]) {
        await first.obey('control.scan', { text });
        answers.push(first.views().control.admission);
      }
      expect(answers).toMatchObject([
        { kind: 'valid', entriesLeft: 1 },
        { kind: 'refunded' },
        { kind: 'early' },
        { kind: 'valid', entriesLeft: 2 },
      ]);
      for (const till of [first, second]) expect(await till.obey('data.verify')).toMatchObject({ ok: true });
      expect([await site.conflicts(), site.errors]).toEqual([[], []]);
    },
  );

  test.each(readdirSync(SHOPS))('a site of %s keeps its web orders and its papers', async (version) => {
    const home = join(SHOPS, version);
    const paper = JSON.parse(readFileSync(join(home, 'paper.json'), 'utf8'));
    const kept = { home, at: paper.stoppedAt + 3_600_000 };
    const site = await openWebShop({ kept, database: await newDatabase() });
    const till = atCounter(site.till);
    await site.clock.pass(120_000);

    const buyer = site.buyer();
    const paid = await buyer.open(paper.paid);
    expect([paid.status, site.shop.codesOn(paid)]).toEqual([200, paper.codes]);
    expect(await site.admit(paper.codes[0])).toBe('early');
    // The order that was not paid has lapsed meanwhile.
    expect([(await buyer.open(paper.unpaid)).status, await site.free()]).toEqual([200, 37]);
    expect(site.shop.app().shop.terms()).toMatchObject({ moveHours: 6, email: 'accueil@example.org' });

    expect(await till.balances()).toEqual({ 'TEST-F-000001': 7200 });
    expect(shownAt(till, { day: TODAY + 7, minutes: CLASS.minutes })).toMatchObject({ held: 30 });
    expect((await till.obey('regie.remittances', { count: 5 })).items).toMatchObject([{ total: 11_200 }]);
    await till.obey('day.open', { float: 0 });
    await till.sellTo(paper.organisation, ['adult']);
    await till.onAccount();
    expect(await till.bill(paper.organisation)).toMatchObject({ number: 'TEST-F-000002' });
    expect(await till.obey('data.verify')).toMatchObject({ ok: true });
    expect([await site.conflicts(), site.errors]).toEqual([[], []]);
  });
});
