import type { Input } from '../../../shared/contract/commands.ts';
import type { Figures } from '../../../shared/contract/office.ts';
import { isoDay, tradingDay } from '../../../shared/moment.ts';
import { addTakings, netOf } from '../../../shared/takings.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { writeLargeFile } from '../../platform/system/large-file.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { tendersInUse } from '../../selling/tenders/definitions.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { readFromHub } from '../../site/reading.ts';
import { heardUntil, rosterOf, sharedSite, terminalName, unheardOf } from '../../site/roster.ts';
import { linesCsvFrom } from './accountant.ts';
import { closingsCsvFrom } from './closings-csv.ts';
import { siteSource } from './site-source.ts';
import { ownSource, type Source } from './source.ts';
import { stretchesOf } from './stretches.ts';

type Wanted = Input<'figures.read'>;

const BEST_PRODUCTS = 12;

export function figuresCommands(
  core: Core,
  link: SiteLink | null,
  windowFiles: WindowFiles,
): Topic<'figures'> {
  const { store, settings } = core;
  const environment = environmentOf(settings);

  /** A terminal's own figures need no hub, so they can be had while it is cut off. */
  function hubFor({ terminal }: Wanted): SiteLink | null {
    const site = sharedSite(link);
    return site && terminal !== loadMembership(store).id ? site : null;
  }

  function sourceOf(wanted: Wanted): Source {
    const { from, until, terminal = null } = wanted;
    const site = hubFor(wanted);
    if (site) return siteSource(site, { environment, from, until, terminal });
    const stretches = stretchesOf(core, wanted).filter((stretch) => stretch.environment === environment);
    return ownSource(core, stretches);
  }

  async function unheardIn(
    site: SiteLink,
    { until, terminal }: Wanted,
  ): Promise<NonNullable<Figures['unheard']>> {
    const { now, terminals } = await readFromHub(site, 'status', {});
    const lacksDays = (heard: number): boolean =>
      heard < now && tradingDay(heard, settings.shop.timeZone, settings.dayEndsAt) <= until;
    return terminals
      .filter((each) => (terminal ?? each.id) === each.id && lacksDays(heardUntil(each, now)))
      .map(unheardOf);
  }

  function fileName({ of, ...wanted }: Input<'figures.export'>): string {
    const { from, until, terminal } = wanted;
    const site = sharedSite(link);
    const whose = site && terminal ? `-${terminalName(site, terminal).replace(/[^\p{L}\p{N}]+/gu, '-')}` : '';
    const mark = environment === 'live' ? '' : `-${environment.toUpperCase()}`;
    return `${of === 'lines' ? 'ventes' : 'clotures'}${whose}-${isoDay(from)}-${isoDay(until)}${mark}.csv`;
  }

  return {
    async 'figures.read'(wanted): Promise<Figures> {
      const days = new Map<number, number>();
      const shares = new Map<string | undefined, { sales: number; net: number }>();
      let takings = addTakings([]);
      for await (const parts of sourceOf(wanted).takings()) {
        for (const { day, terminal, takings: part } of parts) {
          const { sales = 0, net = 0 } = shares.get(terminal) ?? {};
          shares.set(terminal, { sales: sales + part.saleCount, net: net + netOf(part) });
          days.set(day, (days.get(day) ?? 0) + netOf(part));
        }
        takings = addTakings([takings, ...parts.map((part) => part.takings)]);
      }
      const figures: Figures = {
        days: [...days].map(([day, total]) => ({ day, total })),
        takings: { ...takings, products: takings.products.slice(0, BEST_PRODUCTS) },
      };
      const site = hubFor(wanted);
      if (!site) return figures;
      const terminals = rosterOf(site).flatMap(({ id, name }) => {
        const share = shares.get(id);
        return share && (share.sales !== 0 || share.net !== 0) ? [{ name, ...share }] : [];
      });
      return { ...figures, terminals, unheard: await unheardIn(site, wanted) };
    },

    'figures.export'(wanted) {
      const source = sourceOf(wanted);
      const own = tendersInUse(core);
      return windowFiles.offer(fileName(wanted), (path) =>
        writeLargeFile(
          path,
          wanted.of === 'lines' ? linesCsvFrom(settings.shop, source, own) : closingsCsvFrom(source, own),
        ),
      );
    },
  };
}
