import { useViewPart } from '../../core/connection.ts';

/** Changes whenever a level, the sheet or a product does. */
export function useStockEdition(): string {
  const levels = useViewPart('stock', (stock) => stock?.edition);
  return `${levels} ${useViewPart('editions', ({ catalog }) => catalog)}`;
}
