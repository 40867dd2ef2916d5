import { formatRanges } from '../breakdown.ts';
import { type Currency, formatMoney, share } from '../money.ts';
import type { PricedLine } from '../pricing.ts';
import type { Stamp } from '../ticket.ts';
import { type Block, centred } from './layout.ts';

function priceOf({ unitPrice, net, quantity, ticket }: PricedLine, currency: Currency): string {
  if (unitPrice === 0) return 'Gratuit';
  const [paid, admissions] = [share(net, 1, quantity), ticket?.admissions ?? 1];
  return [
    formatMoney(unitPrice, currency),
    admissions > 1 ? ` les ${admissions} billets` : '',
    paid === unitPrice ? '' : `, payé ${formatMoney(paid, currency)}`,
  ].join('');
}

/** A ticket's price and its serial number. A group's ticket has a line of both for each of its tariffs. */
export function fareBlocks(
  lines: PricedLine[],
  lineId: number,
  stamp: Stamp | undefined,
  currency: Currency,
): Block[] {
  const { terminalId, serials } = stamp ?? { serials: [{ lineId, first: 0, count: 1 }] };
  const isGroup = serials.length > 1 || serials.some(({ count }) => count > 1);
  return serials.flatMap(({ lineId: id, first, count }) => {
    const line = lines.find((each) => each.id === id);
    if (!line) return [];
    const price = centred(`${isGroup ? `${count} x ${line.name} : ` : ''}${priceOf(line, currency)}`, 'bold');
    const series = `${terminalId} / ${line.unitPrice === 0 ? 'gratuit' : formatMoney(line.unitPrice, currency)}`;
    return stamp
      ? [price, centred(`Série ${series} n° ${formatRanges([[first, first + count - 1]])}`)]
      : [price];
  });
}
