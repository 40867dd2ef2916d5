import type { ReactNode } from 'react';

/** Sits on the corner of a link or a button, and takes no room. */
export function AlertDot({ count, label }: { count: number; label: string }): ReactNode {
  return count > 0 && <i className="alert-dot" role="img" aria-label={label} title={label} />;
}
