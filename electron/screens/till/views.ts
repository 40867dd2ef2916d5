import type { ParkedSale, TerminalView, TillView } from '../../../shared/contract/views.ts';
import { isRemoteMethod } from '../../../shared/means.ts';
import { tillEnvironment } from '../../books/day/day.ts';
import { offeredInstalments } from '../../connectors/lyra/instalments.ts';
import type { Core } from '../../platform/core/core.ts';
import { featuresOf } from '../../platform/settings/settings.ts';
import { otherWays } from '../../selling/refunds/refunds.ts';
import { summarise } from '../../selling/sales/basket.ts';
import { tendersOffered } from '../../selling/sales/own-payment.ts';
import { loadSale, unfinishedSales } from '../../selling/sales/sales.ts';
import { saleView } from '../../selling/sales/view.ts';
import { amountToRepay, amountToStop, readScreen } from './screen.ts';

export function terminalView(core: Core, categories: string[], simulatorUrl: string | null): TerminalView {
  const { settings } = core;
  const { shop, terminalId, vatRates, defaultVatRate } = settings;
  const environment = tillEnvironment(core);
  const methods = core.methods.filter((method) => environment !== 'training' || !isRemoteMethod(method));
  return {
    shop,
    terminalId,
    environment,
    vatRates,
    defaultVatRate,
    methods,
    instalments: offeredInstalments(settings.lyra),
    otherWays: otherWays(core),
    hasDrawer: settings.printer?.drawer ?? false,
    canMail: settings.mail !== undefined,
    categories,
    features: featuresOf(settings),
    simulatorUrl,
  };
}

export function tillView(core: Core): TillView {
  const screen = readScreen(core);
  const { language, panel, saleId, selectedLineId, scanProblem, quantity } = screen;
  const loaded = saleId === null ? null : loadSale(core.store, saleId);
  const sale = loaded && saleView(core, loaded, screen);
  const isPaying = loaded?.status === 'open' && (panel !== 'basket' || loaded.tenders.length > 0);
  const offered = isPaying ? tendersOffered(core, loaded) : [];
  const refusedSku = scanProblem?.code === 'discount-needs-manager' ? screen.refusedSku : null;
  return {
    language,
    panel,
    ...(offered.length > 0 && { own: { offered, chosen: screen.tenderId ?? null } }),
    sale,
    selectedLineId,
    scanProblem,
    refusedSku,
    quantity,
    amountToStop: amountToStop(core),
    amountToRepay: amountToRepay(core),
  };
}

export function parkedSales(core: Core, most: number): ParkedSale[] {
  return unfinishedSales(core.store, tillEnvironment(core), readScreen(core).saleId, most).map(
    ({ id, reference, createdAt, basket, remaining, parkedAsDeposit }) => {
      const summary = summarise(basket);
      return {
        id,
        reference,
        createdAt,
        summary,
        total: basket.total,
        paid: basket.total - remaining,
        deposit: !!parkedAsDeposit,
      };
    },
  );
}
