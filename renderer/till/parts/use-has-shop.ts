import { useView } from '../../core/connection.ts';

export function useHasShop(): boolean {
  return useView('site')?.terminals.some(({ duty }) => duty === 'shop') ?? false;
}
