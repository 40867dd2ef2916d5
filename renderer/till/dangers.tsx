import type { ReactNode } from 'react';
import { useView } from '../core/connection.ts';
import { goTo } from '../core/route.ts';
import { MissingKeys } from '../office/settings/missing-keys.tsx';
import { useText } from '../text/use-text.ts';
import { Notice, ProblemNotice } from '../ui/notice.tsx';

/** What threatens the terminal's data. */
export function Dangers(): ReactNode {
  const { safety: text, status } = useText();
  const { diskFull, backup, backupFault, rolledBackAt, damaged, hub } = useView('safety');
  const see = { label: status.see, onPress: () => goTo('office/data') };
  return (
    <>
      <ProblemNotice problem={diskFull ? { code: 'disk-full', detail: '' } : null} />
      {damaged && (
        <Notice tone="danger" link={see}>
          {text.damaged}
        </Notice>
      )}
      {rolledBackAt !== null && <Notice tone="danger">{text.rollback}</Notice>}
      {!!backup?.brokenRow && <Notice tone="danger">{text.broken}</Notice>}
      {backupFault !== null && <Notice tone="warning">{text.backup}</Notice>}
      {backupFault === null && hub && (hub.overdue || hub.fault !== null) && (
        <Notice tone="warning" link={see}>
          {text.hubBackup}
        </Notice>
      )}
      <MissingKeys />
    </>
  );
}
