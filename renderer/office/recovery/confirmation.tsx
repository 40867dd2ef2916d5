import type { ReactNode } from 'react';
import { type BackupSource, lostSalesOf, type RestorePlan } from '../../../shared/contract/recovery.ts';
import { formatMoment } from '../../../shared/moment.ts';
import { formatMoney } from '../../../shared/money.ts';
import { askAside } from '../../core/connection.ts';
import { useLanguage, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Working } from '../parts/parts.tsx';

export interface Chosen {
  source: BackupSource;
  plan: RestorePlan;
}

/** Says what a restore would lose, before it is made. */
export function Confirmation({ source, plan, onBack }: Chosen & { onBack(): void }): ReactNode {
  const text = useTexts().office.recovery;
  const { back } = useText();
  const language = useLanguage();
  const { problem, working, run } = useSubmit();
  const { madeAt, timeZone, loss } = plan;
  const losesSales = loss.kind === 'sales' || loss.kind === 'unknown';
  const keysOnly = loss.kind === 'keys-only';
  const restore = (): void =>
    run(() => askAside('recovery.restore', { source, lostSales: lostSalesOf(loss) }));

  return (
    <div className="stack">
      <h3>{text.backup(formatMoment(madeAt, timeZone, language))}</h3>
      <Notice tone={losesSales ? 'danger' : 'success'}>
        {loss.kind === 'sales'
          ? text.loss.sales(
              loss.count,
              loss.first,
              loss.last,
              formatMoney(loss.total, loss.currency, language),
            )
          : text.loss[loss.kind]}
      </Notice>
      <p>{keysOnly ? text.keysAfter : loss.kind === 'hub-only' ? text.hubAfter : text.goesBack}</p>
      {working ? (
        <Working label={text.restoring} />
      ) : (
        <>
          <ProblemNotice problem={problem} />
          <div className="row">
            <Button onPress={onBack}>{back}</Button>
            {losesSales ? (
              <CarefulButton label={text.restore} really={text.really} onConfirm={restore} />
            ) : (
              <Button tone="primary" onPress={restore}>
                {keysOnly ? text.restoreKeys : text.restore}
              </Button>
            )}
          </div>
        </>
      )}
    </div>
  );
}
