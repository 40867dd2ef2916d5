import type { ReactNode } from 'react';
import { useViewPart } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useText } from '../../text/use-text.ts';
import { Notice } from '../../ui/notice.tsx';

/** Names the keys that a restore could not bring back, and leads to the first of them. */
export function MissingKeys({ inSettings = false }: { inSettings?: boolean }): ReactNode {
  const text = useText().safety.keys;
  const missing = useViewPart('safety', (safety) => safety.missingKeys);
  const [first] = missing;
  if (!first) return null;
  const names = missing.map((field) => text.names[field]).join(', ');
  const enter = { label: text.enter, onPress: () => goTo(`office/settings/${first.split('.')[0]}`) };
  return (
    <Notice tone="warning" link={enter}>
      {text.missing(names)} {inSettings ? text.oneByOne : text.where}
    </Notice>
  );
}
