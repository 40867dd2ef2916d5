import { ClipboardList, Download, PackageMinus, PackagePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { SHEET_KINDS } from '../../../shared/stock.ts';
import { ask, askAside } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { download } from '../parts/files.ts';
import { KeyFigures, TestBooksNote } from '../parts/parts.tsx';
import { Levels } from './levels.tsx';
import { Sheet } from './sheet.tsx';
import { useStockEdition } from './use-stock-edition.ts';

const ICONS = { delivery: PackagePlus, loss: PackageMinus, count: ClipboardList };

export function StockPage(): ReactNode {
  const sheet = useAnswer('stock.sheet', {}, { edition: useStockEdition() });
  if (!sheet?.ok) return <ProblemNotice problem={sheet?.problem ?? null} />;
  return sheet.value ? <Sheet key={sheet.value.id} sheet={sheet.value} /> : <Overview />;
}

function Overview(): ReactNode {
  const { page: text, kinds } = useTexts().stock;
  const money = useMoney();
  const { problem, run } = useSubmit();
  const reply = useAnswer('stock.totals', {}, { edition: useStockEdition() });
  if (!reply?.ok) return <ProblemNotice problem={reply?.problem ?? null} />;
  const { products, units, value, short, uncosted } = reply.value;
  if (products === 0) return <p className="empty">{text.empty}</p>;
  return (
    <>
      <div className="row">
        {SHEET_KINDS.map((kind) => (
          <Button
            key={kind}
            tone={kind === 'delivery' ? 'primary' : 'plain'}
            icon={ICONS[kind]}
            onPress={() => run(() => ask('stock.begin', { kind }))}
          >
            {kinds[kind]}
          </Button>
        ))}
        <Button icon={Download} onPress={() => run(() => download(askAside('stock.export', {})))}>
          {text.export}
        </Button>
      </div>
      <ProblemNotice problem={problem} />
      <TestBooksNote />
      <KeyFigures
        figures={[
          [text.value, money(value)],
          [text.units, String(units)],
          [text.short, String(short)],
        ]}
      />
      {uncosted > 0 && <p className="muted">{text.uncosted(uncosted)}</p>}
      <Levels />
    </>
  );
}
