import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { heldOn } from '../support/badges.ts';
import { SATURDAY, shownAt, TODAY } from '../support/slots.ts';
import { onBothDatabases, openSite } from '../support/whole-site.ts';
import { countAt } from '../support/zones.ts';

const SITES = join(import.meta.dirname, '../fixtures/sites');

// What each site holds is told by `test/fixtures/make-site.ts`.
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
});
