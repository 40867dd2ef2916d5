import {
  isInvoiceTopic,
  isShopTopic,
  isSlotTopic,
  type MessageTopic,
} from '../../../shared/alerts/templates.ts';
import { useView, useViewPart } from '../../core/connection.ts';

/** Says whether a topic can happen here. A terminal that is alone has no other that could fall silent. */
export function useTopicFilter(): (topic: MessageTopic) => boolean {
  const inSite = useViewPart('site', (site) => site !== null);
  const hasSlots = useViewPart('slots', (slots) => slots !== null);
  const hasStock = useViewPart('stock', (stock) => stock !== null);
  const asksLyra = useViewPart('status', (status) => status.lyra.kind !== 'absent');
  const { features } = useView('terminal');
  return (topic) => {
    if (isShopTopic(topic)) return features.includes('shop');
    if (isInvoiceTopic(topic)) return features.includes('groups');
    if (topic === 'cash.ceiling') return features.includes('regie');
    if (topic === 'attendance.summary') return features.includes('attendance');
    if (topic === 'payment.remitted' || topic === 'key.refused') return asksLyra;
    if (topic === 'stock.low') return hasStock;
    return isSlotTopic(topic) ? hasSlots : inSite || topic !== 'terminal.silent';
  };
}
