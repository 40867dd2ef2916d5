import { useEffect } from 'react';
import { askAside, useViewPart } from '../../core/connection.ts';

/** Has a list that has come into force written into the catalogue, so that its files hold today's prices too. */
export function useAdoptedLists(): void {
  const hasDueList = useViewPart('prices', (prices) => prices.hasDueList);
  useEffect(() => {
    if (hasDueList) void askAside('price.adopt', {});
  }, [hasDueList]);
}
