import type { Input } from '../../../shared/contract/commands.ts';
import type { Figures } from '../../../shared/contract/office.ts';
import { addTakings, netOf } from '../../../shared/takings.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { writeLargeFile } from '../../platform/system/large-file.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { tendersInUse } from '../../selling/tenders/definitions.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { rosterOf, sharedSite, terminalName } from '../../site/roster.ts';
import { linesCsvFrom } from './accountant.ts';
import { nameOfExport, sourceOf, unheardUntil } from './books.ts';
import { closingsCsvFrom } from './closings-csv.ts';
import type { Source } from './source.ts';

type Wanted = Input<'figures.read'>;

const BEST_PRODUCTS = 12;

export function figuresCommands(
  core: Core,
  link: SiteLink | null,
  windowFiles: WindowFiles,
): Topic<'figures'> {
  const { store, settings } = core;

  /** A terminal's own figures need no hub, so they can be had while it is cut off. */
  function hubFor({ terminal }: Wanted): SiteLink | null {
    const site = sharedSite(link);
    return site && terminal !== loadMembership(store).id ? site : null;
  }

  const sourceFor = (wanted: Wanted): Source => sourceOf(core, hubFor(wanted), wanted, wanted.terminal);

  function fileName({ of, ...wanted }: Input<'figures.export'>): string {
    const { terminal } = wanted;
    const site = sharedSite(link);
    const whose = site && terminal ? `-${terminalName(site, terminal).replace(/[^\p{L}\p{N}]+/gu, '-')}` : '';
    return nameOfExport(settings, `${of === 'lines' ? 'ventes' : 'clotures'}${whose}`, wanted);
  }

  return {
    async 'figures.read'(wanted): Promise<Figures> {
      const days = new Map<number, number>();
      const shares = new Map<string | undefined, { sales: number; net: number }>();
      let takings = addTakings([]);
      for await (const parts of sourceFor(wanted).takings()) {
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
      return {
        ...figures,
        terminals,
        unheard: await unheardUntil(core, site, wanted.until, wanted.terminal),
      };
    },

    'figures.export'(wanted) {
      const source = sourceFor(wanted);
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
