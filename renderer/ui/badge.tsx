import type { ReactNode } from 'react';

export type BadgeTone = 'success' | 'warning';

export function Badge({ tone, children }: { tone?: BadgeTone | undefined; children: ReactNode }): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}
