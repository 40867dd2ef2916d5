import type { ClosingRecord } from '../../../shared/closing.ts';
import type { TicketStatement } from '../../../shared/contract/books.ts';
import { isoDay, monthOf } from '../../../shared/moment.ts';
import { formatMoney, sum } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Remittance } from '../../../shared/safe.ts';
import { addTakings, type Takings } from '../../../shared/takings.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadPaper, papersOf } from '../../site/papers.ts';
import { pagesOfDays, readFromHub } from '../../site/reading.ts';
import { terminalName } from '../../site/roster.ts';
import { pageTerms } from '../../site/terms.ts';
import { sourceOf, unheardUntil } from '../figures/books.ts';
import type { Days } from '../figures/stretches.ts';
import { askForPaper } from '../papers/numbering.ts';
import { offerPdf } from '../papers/sheets.ts';
import { type Regie, sheetOfMonth, sheetOfRemittance, sheetOfTickets } from './sheets.ts';

const totalOf = ({ sums }: Remittance): number => sum(sums.map(({ amount }) => amount));
const piecesIn = ({ saleCount, refundCount }: Takings): number => saleCount + refundCount;

export function regieCommands(core: Core, link: SiteLink | null, windowFiles: WindowFiles): Topic<'regie'> {
  const { store, settings } = core;
  const environment = environmentOf(settings);
  const regie = (): Regie => ({ shop: settings.shop, environment, regie: pageTerms(store, 'regie-terms') });

  /** The hub, once it has all that this terminal has done. */
  async function hub(): Promise<SiteLink> {
    if (!link || !settings.features?.regie) throw new Refusal('regie-off');
    if (link.state().fault === null) await link.sync();
    return link;
  }

  /** What each terminal took on some days, and whether it has sold since its last closing of them. */
  async function byTerminal(
    site: SiteLink,
    days: Days,
  ): Promise<{ name: string; open: boolean; takings: Takings }[]> {
    const asked = { environment, ...days, terminal: null };
    const closed = (await Array.fromAsync(pagesOfDays(site, 'closings.read', asked))).flat();
    const taken = (await Array.fromAsync(pagesOfDays(site, 'days.read', asked))).flat();
    return [...Map.groupBy(taken, ({ terminal }) => terminal)].map(([id, parts]) => {
      const takings = addTakings(parts.map((part) => part.takings));
      const counted = sum(
        closed.map(({ terminal, record }) => (terminal === id ? piecesIn(record.takings) : 0)),
      );
      return { name: terminalName(site, id), open: piecesIn(takings) > counted, takings };
    });
  }

  async function ticketsOn(day: number): Promise<TicketStatement> {
    const site = await hub();
    const terminals = (await byTerminal(site, { from: day, until: day }))
      .flatMap(({ takings: { tariffs }, ...terminal }) => (tariffs ? { ...terminal, tariffs } : []))
      .sort((a, b) => a.name.localeCompare(b.name, 'fr'));
    return { terminals, unheard: await unheardUntil(core, site, day) };
  }

  return {
    async 'regie.read'() {
      const safe = await readFromHub(await hub(), 'safe.read', { environment });
      return { ...safe, ceiling: pageTerms(store, 'regie-terms').ceiling };
    },

    async 'regie.remit'({ id, sums }, by) {
      const site = await hub();
      const ask = (): Promise<null> =>
        site.ask('safe.remit', { key: id, environment, sums, operator: by }, { by });
      const words = (made: Remittance): string =>
        `${made.tender.name}, ${formatMoney(totalOf(made), settings.shop.currency)}`;
      return { number: (await askForPaper(core, site, { kind: 'remittance', id, by, ask, words })).number };
    },

    'regie.remittances'({ count }) {
      const ids = papersOf(store, 'remittance', environment).toReversed();
      const items = ids.slice(0, count).map((id) => {
        const remittance = loadPaper(store, 'remittance', id);
        const { number, day, by, tender } = remittance;
        return { id, number, day, by, tender, total: totalOf(remittance) };
      });
      return { items, more: ids.length > count };
    },

    'regie.slip'({ id }) {
      const document = sheetOfRemittance(loadPaper(store, 'remittance', id));
      return offerPdf(windowFiles, document.title, { document });
    },

    'regie.day': ({ day }) => ticketsOn(day),

    async 'regie.statement'({ of, day }) {
      if (of === 'day')
        return offerPdf(windowFiles, `billets ${isoDay(day)}`, {
          document: sheetOfTickets(regie(), day, await ticketsOn(day)),
        });
      const [site, days] = [await hub(), monthOf(day)];
      const closings: ClosingRecord[] = await Array.fromAsync(sourceOf(core, site, days).closings());
      const document = sheetOfMonth(regie(), pageTerms(store, 'chart'), {
        ...{ firstDay: days.from, closings, unheard: await unheardUntil(core, site, days.until) },
        open: (await byTerminal(site, days)).flatMap(({ name, open }) => (open ? name : [])),
        remittances: papersOf(store, 'remittance', environment, days).map((id) =>
          loadPaper(store, 'remittance', id),
        ),
      });
      return offerPdf(windowFiles, `etat mensuel ${isoDay(day).slice(0, 7)}`, { document });
    },
  };
}
