import { ArrowDownToLine, ArrowUpFromLine, GraduationCap } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Report } from '../../../shared/closing.ts';
import { netOf } from '../../../shared/takings.ts';
import { ask, useView } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { Opening } from '../../staff/opening.tsx';
import { useMoment, useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card, KeyFigures } from '../parts/parts.tsx';
import { CashMoveDialog } from './cash-move.tsx';
import { ClosingDialog, Closings } from './closings.tsx';
import { CountDialog } from './count.tsx';
import { SiteDayCard } from './site-day.tsx';
import { SlipDialog } from './slip-dialog.tsx';

type Open = 'in' | 'out' | 'report' | 'count' | { seq: number } | null;

export function DayPage(): ReactNode {
  const text = useTexts().office.day;
  const { openedAt, float } = useView('day');
  const { lastSale } = useView('status');
  const [open, setOpen] = useState<Open>(null);
  const close = (): void => setOpen(null);
  const answer = useAnswer('day.report', {}, { edition: `${openedAt} ${float} ${lastSale?.number} ${open}` });
  const now = answer?.ok ? answer.value : null;
  const blind = answer?.ok === false && answer.problem.code === 'blind-count';
  const isInSite = useView('site') !== null;
  const opening = float === null && (
    <Card>
      <Opening />
    </Card>
  );

  return (
    <>
      {(now || blind) && openedAt !== null && (
        <Today report={now?.report ?? null} openedAt={openedAt} float={float ?? 0} onOpen={setOpen} />
      )}
      {isInSite && opening}
      <SiteDayCard edition={`${openedAt} ${open === null}`} />
      <div className="cards">
        {!isInSite && opening}
        <Closings edition={`${openedAt} ${open === null}`} onChoose={(seq) => setOpen({ seq })} />
        <Training />
      </div>
      {(open === 'in' || open === 'out') && <CashMoveDialog way={open} onClose={close} />}
      {open === 'report' && now && (
        <SlipDialog
          title={text.report}
          slip={now.slip}
          print={() => ask('day.print-report', {})}
          onClose={close}
        />
      )}
      {open === 'count' && (now || blind) && (
        <CountDialog
          drawer={now?.report.drawer ?? null}
          onClosed={(seq) => setOpen({ seq })}
          onClose={close}
        />
      )}
      {typeof open === 'object' && open && <ClosingDialog seq={open.seq} onClose={close} />}
    </>
  );
}

interface TodayProps {
  /** Null under a blind count. */
  report: Report | null;
  openedAt: number;
  float: number;
  onOpen(open: Open): void;
}

function Today({ report, openedAt, float, onOpen }: TodayProps): ReactNode {
  const text = useTexts().office.day;
  const [money, moment] = [useMoney(), useMoment()];
  return (
    <>
      <p className="muted">{text.since(moment(openedAt), money(float))}</p>
      {report && (
        <KeyFigures
          figures={[
            [text.net, money(netOf(report.takings))],
            [text.sales, String(report.takings.saleCount)],
            [text.expectedCash, money(report.drawer?.expectedCash ?? 0)],
            [text.expectedVouchers, money(report.drawer?.expectedVouchers ?? 0)],
            ...(report.drawer?.expectedOwn ?? []).map(({ name, amount }): [string, string] => [
              name,
              money(amount),
            ]),
          ]}
        />
      )}
      <div className="row">
        <Button icon={ArrowDownToLine} onPress={() => onOpen('in')}>
          {text.moves.in}
        </Button>
        <Button icon={ArrowUpFromLine} onPress={() => onOpen('out')}>
          {text.moves.out}
        </Button>
        {report && <Button onPress={() => onOpen('report')}>{text.report}</Button>}
        <Button tone="primary" onPress={() => onOpen('count')}>
          {text.close}
        </Button>
      </div>
    </>
  );
}

function Training(): ReactNode {
  const text = useTexts().office.day.training;
  const { member } = useView('session');
  const [{ environment }, kiosk] = [useView('terminal'), useView('kiosk')];
  const { problem, run } = useSubmit(() => goTo('till'));
  if (member?.role !== 'manager' || environment === 'training' || kiosk?.staff) return null;
  return (
    <Card title={text.title} advice={text.advice}>
      <ProblemNotice problem={problem} />
      <div className="row">
        <Button icon={GraduationCap} onPress={() => run(() => ask('training.start', {}))}>
          {text.start}
        </Button>
      </div>
    </Card>
  );
}
