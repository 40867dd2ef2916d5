import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';

export function Spinner({ size = 40 }: { size?: number }): ReactNode {
  return <LoaderCircle className="spinner" size={size} />;
}
