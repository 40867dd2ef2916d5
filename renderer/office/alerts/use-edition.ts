import { useEffect, useReducer } from 'react';

const REFRESH_MS = 1000;

/** For a list that changes by itself, and that is not worth a view rebuilt after each scan. */
export function useEdition(): [edition: number, refresh: () => void] {
  const [edition, refresh] = useReducer((last: number) => last + 1, 0);
  useEffect(() => {
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  return [edition, refresh];
}
