import { LOCALES, TEXTS } from '../../../shared/language.ts';
import { traitsOf } from '../../../shared/means.ts';
import { useLanguage, useMoney, useText, useTexts } from '../../text/use-text.ts';
import { AskingSite } from '../../till/parts/terminals.tsx';
import './story.css';
import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { SaleStory } from '../../../shared/contract/office.ts';
import { isCompleted, type PastSale } from '../../../shared/contract/views.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { ON_ACCOUNT_ID } from '../../../shared/own-tender.ts';
import { ask, useView } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { MailReceiptButton } from '../../till/parts/mail-receipt.tsx';
import { openDialog } from '../../till/parts/use-dialog.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { SlipPreview } from '../../ui/slip-preview.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { InvoiceButton } from '../invoices/sale-invoice.tsx';
import { RowText } from '../parts/parts.tsx';

export function StoryDialog({ sale, onClose }: { sale: PastSale; onClose(): void }): ReactNode {
  const { history: text, print } = useTexts().office;
  const { done, refund } = useText();
  const { printer } = useView('status');
  const [edition, setEdition] = useState(0);
  const { problem, run } = useSubmit(() => setEdition(edition + 1));
  const answer = useAnswer('history.story', { saleId: sale.id }, { edition, aside: true });
  const { overview, webShop } = useTexts();
  // A lone terminal answers at once, whereas the hub may take a moment.
  if (!answer && sale.terminal === undefined) return null;
  const { timeline = [], receipt = null, cutOff = false } = answer?.ok ? answer.value : {};

  return (
    <Dialog
      title={[sale.number === null ? text.given : done.receipt(sale.number), sale.terminal, sale.reference]
        .filter(Boolean)
        .join(' · ')}
      onClose={onClose}
      layout="story roomy"
    >
      <div className="stack">
        {isCompleted(sale) && (
          <div className="row">
            {printer !== 'absent' && !sale.elsewhere && (
              <Button icon={Printer} onPress={() => run(() => ask('print.receipt', { saleId: sale.id }))}>
                {print}
              </Button>
            )}
            {printer !== 'absent' && sale.online && sale.hasTickets && (
              <Button icon={Printer} onPress={() => run(() => ask('print.order', { saleId: sale.id }))}>
                {webShop.printOrder}
              </Button>
            )}
            {!sale.elsewhere && <MailReceiptButton sale={sale} onOpen={() => goTo('till')} />}
            <InvoiceButton sale={sale} />
            <Button
              disabled={!sale.refundable}
              onPress={() => {
                openDialog({ kind: 'refund', sale });
                goTo('till');
              }}
            >
              {refund.action}
            </Button>
          </div>
        )}
        {sale.elsewhere && !sale.online && isCompleted(sale) && (
          <p className="muted">{overview.soldAt(sale.terminal ?? '')}</p>
        )}
        {!answer && <AskingSite />}
        {cutOff && <Notice tone="warning">{overview.ownStoryOnly}</Notice>}
        <ProblemNotice problem={answer && !answer.ok ? answer.problem : problem} />
        <ol className="timeline">
          {timeline.map((happening, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a timeline only grows at its end.
            <Moment key={index} happening={happening} />
          ))}
        </ol>
      </div>
      {receipt && <SlipPreview slip={receipt} />}
    </Dialog>
  );
}

function Moment({ happening }: { happening: SaleStory['timeline'][number] }): ReactNode {
  const text = useTexts().office.history;
  const [language, money] = [useLanguage(), useMoney()];
  const { timeZone } = useView('terminal').shop;
  const { kind, at, times } = happening;
  const answers: Record<string, string | undefined> = text.answers;
  const onAccount: Record<string, string | undefined> = text.onAccount;
  const own = 'own' in happening ? happening.own : undefined;
  const title =
    kind === 'call'
      ? [text.calls[happening.call], answers[happening.answer ?? '']].filter(Boolean).join(' → ')
      : (own?.id === ON_ACCOUNT_ID && onAccount[kind]) || text.happenings[kind];
  const code = 'code' in happening ? happening.code : null;
  const facts = [
    happening.terminal ?? null,
    'way' in happening && (own?.name ?? TEXTS[language].takings.tenders[traitsOf(happening.way).tender]),
    'amount' in happening && money(happening.amount),
    'position' in happening && `n° ${happening.position}`,
    'by' in happening && happening.by,
    times > 1 && text.times(times),
    kind === 'failed' && explainPayment(happening.code, language),
    code,
  ];
  return (
    <li data-kind={kind}>
      <time className="figure">
        {new Date(at).toLocaleString(LOCALES[language], {
          timeZone,
          day: '2-digit',
          month: '2-digit',
          hour: '2-digit',
          minute: '2-digit',
          second: '2-digit',
        })}
      </time>
      <RowText title={title} facts={facts} />
    </li>
  );
}
