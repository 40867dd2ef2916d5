import type { Tender } from '../../shared/payment.ts';
import { useMoney, useText, useTexts } from './use-text.ts';

/** Names a tender with what was handed over, where that is more: a touch on the wrong note then shows. */
export function useTenderName(): (tender: Tender) => string {
  const { received } = useText().cash;
  const money = useMoney();
  const names = useTexts().takings.ways;
  return ({ method, amount, proof: { handed = amount, own } }) => {
    const name = own?.name ?? names[method];
    return handed > amount ? `${name} (${received(money(handed))})` : name;
  };
}
