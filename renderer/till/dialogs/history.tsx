import { CalendarClock, Printer, Ticket } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isCompleted } from '../../../shared/contract/views.ts';
import { ask, useView } from '../../core/connection.ts';
import { useAsking } from '../../core/use-answer.ts';
import { useMoment, useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { MailReceiptButton } from '../parts/mail-receipt.tsx';
import { AskingSite } from '../parts/terminals.tsx';
import { closeDialog, openDialog } from '../parts/use-dialog.ts';
import { useHasShop } from '../parts/use-has-shop.ts';
import { useRefundState } from '../parts/use-refund-state.ts';

export function HistoryDialog({ scanned = '' }: { scanned?: string | undefined }): ReactNode {
  const text = useText();
  const money = useMoney();
  const moment = useMoment();
  const { printer } = useView('status');
  const [query, setQuery] = useState(scanned);
  const refundState = useRefundState();
  const { overview, slots, webShop } = useTexts();
  const edition = JSON.stringify(useView('giveBacks'));
  const { reply: found, waiting } = useAsking('history.search', { query }, { edition, aside: true });
  const sales = found?.ok ? found.value.sales.filter(isCompleted) : null;
  const { problem, run } = useSubmit();
  const hasShop = useHasShop();
  const atTill = useSubmit(closeDialog);

  return (
    <Dialog wide title={text.bar.history} onClose={closeDialog} layout="stack">
      <TextField
        label={hasShop ? webShop.search : text.history.search}
        maxLength={200}
        value={query}
        onChange={setQuery}
      />
      <ProblemNotice problem={found && !found.ok ? found.problem : (problem ?? atTill.problem)} />
      {found?.ok && found.value.cutOff && <Notice tone="warning">{overview.ownSalesOnly}</Notice>}
      {waiting && <AskingSite />}
      {sales?.length === 0 && <p className="empty">{text.history.none}</p>}
      <ul className="entries">
        {sales?.map((sale) => (
          <li key={sale.id}>
            <div>
              <strong>
                {text.done.receipt(sale.number)} · {money(sale.total)}
              </strong>
              <p>{sale.summary}</p>
              <small className="muted">
                {[sale.terminal, moment(sale.at), sale.reference, refundState(sale)]
                  .filter(Boolean)
                  .join(' · ')}
              </small>
            </div>
            {sale.ticketsToCollect > 0 && (
              <Button onPress={() => atTill.run(() => ask('follow-up.hand-over', { saleId: sale.id }))}>
                {text.history.collect(sale.ticketsToCollect)}
              </Button>
            )}
            {printer !== 'absent' &&
              !sale.elsewhere &&
              sale.hasTickets &&
              sale.refundable &&
              sale.ticketsToCollect === 0 && (
                <Button
                  icon={Ticket}
                  aria-label={text.history.tickets(sale.number)}
                  onPress={() => run(() => ask('print.tickets', { saleId: sale.id }))}
                />
              )}
            {printer !== 'absent' && sale.online && sale.hasTickets && sale.refundable && (
              <Button icon={Ticket} onPress={() => run(() => ask('print.order', { saleId: sale.id }))}>
                {webShop.printOrder}
              </Button>
            )}
            {printer !== 'absent' && !sale.elsewhere && (
              <Button
                icon={Printer}
                aria-label={text.status.printLast(sale.number)}
                onPress={() => run(() => ask('print.receipt', { saleId: sale.id }))}
              />
            )}
            {!sale.elsewhere && <MailReceiptButton sale={sale} label={text.alerts.actionFor(sale.number)} />}
            {sale.hasPlaces && sale.refundable && (
              <Button
                icon={CalendarClock}
                aria-label={`${slots.move.action}, ${text.done.receipt(sale.number)}`}
                onPress={() => openDialog({ kind: 'move', saleId: sale.id, reference: sale.reference })}
              />
            )}
            <Button disabled={!sale.refundable} onPress={() => openDialog({ kind: 'refund', sale })}>
              {text.refund.action}
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
