import { isSlotTopic, type MessageTopic } from '../../../shared/alerts/templates.ts';
import { useViewPart } from '../../core/connection.ts';

/** Says whether a topic can happen here. A terminal that is alone has no other that could fall silent. */
export function useTopicFilter(): (topic: MessageTopic) => boolean {
  const inSite = useViewPart('site', (site) => site !== null);
  const hasSlots = useViewPart('slots', (slots) => slots !== null);
  const hasStock = useViewPart('stock', (stock) => stock !== null);
  return (topic) => {
    if (topic === 'stock.low') return hasStock;
    return isSlotTopic(topic) ? hasSlots : inSite || topic !== 'terminal.silent';
  };
}
