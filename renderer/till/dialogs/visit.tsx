import type { ReactNode } from 'react';
import type { SlotsView, When } from '../../../shared/contract/slots.ts';
import { explainProblem } from '../../../shared/messages/refusals.ts';
import type { PricedLine } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { useView } from '../../core/connection.ts';
import { DayGrid, useWeeks } from '../../slots/day-grid.tsx';
import { StaffSlotPicker } from '../../slots/slot-picker.tsx';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { askEdit } from '../parts/edit-basket.ts';
import { ManagerForm } from '../parts/manager-form.tsx';
import { closeDialog, type OpenDialog } from '../parts/use-dialog.ts';

export function VisitDialog({ of }: { of: Product | PricedLine }): ReactNode {
  const slots = useView('slots');
  const { problem, run } = useSubmit(closeDialog);
  const activity = of.ticket?.activity;
  const visit = 'id' in of ? of.visit : undefined;
  const pick = (when: When): void =>
    run(() =>
      'id' in of
        ? askEdit('basket.set-visit', { lineId: of.id, when })
        : askEdit('basket.add', { sku: of.sku, when }),
    );
  if (!slots) return null;
  return (
    <Dialog title={of.name} onClose={closeDialog} layout="stack">
      <ProblemNotice problem={problem} />
      {activity ? (
        <StaffSlotPicker
          slots={slots}
          activity={activity}
          chosen={visit?.slot && { day: visit.day, minutes: visit.slot.minutes }}
          onPick={pick}
        />
      ) : (
        <Days slots={slots} chosen={visit?.day ?? slots.today} onChoose={(day) => pick({ day })} />
      )}
    </Dialog>
  );
}

function Days({
  slots,
  chosen,
  onChoose,
}: {
  slots: SlotsView;
  chosen: number;
  onChoose(day: number): void;
}): ReactNode {
  return (
    <DayGrid
      language={useLanguage()}
      weeks={useWeeks(chosen)}
      today={slots.today}
      chosen={chosen}
      onChoose={onChoose}
    />
  );
}

export function ForceDialog({ problem, decide }: Extract<OpenDialog, { problem: unknown }>): ReactNode {
  const text = useTexts().slots.force;
  const language = useLanguage();
  return (
    <Dialog wide title={text.title} onClose={closeDialog}>
      <ManagerForm action={text.action} decide={decide} onDone={closeDialog}>
        <strong>{explainProblem(problem, language)}</strong>
        <p>{text.advice}</p>
      </ManagerForm>
    </Dialog>
  );
}
