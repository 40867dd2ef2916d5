import { type ReactNode, useState } from 'react';
import type { PurseView, TicketLookup } from '../../../shared/contract/badges.ts';
import { isCompleted } from '../../../shared/contract/views.ts';
import { nameMoment } from '../../../shared/messages/slots.ts';
import { formatMinutes } from '../../../shared/moment.ts';
import { leftOf, MONEY } from '../../../shared/purse.ts';
import { maskedBadge } from '../../../shared/slip/balance-words.ts';
import { describeValidity } from '../../../shared/slip/ticket-words.ts';
import { Purse } from '../../badges/purse.tsx';
import { Reason } from '../../control/verdict.tsx';
import { useView } from '../../core/connection.ts';
import { useAnswer, useAsking } from '../../core/use-answer.ts';
import { useLanguage, useMoment, useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { askEdit } from '../parts/edit-basket.ts';
import { AskingSite } from '../parts/terminals.tsx';
import { closeDialog, openDialog } from '../parts/use-dialog.ts';
import { payByBadge } from './badges.tsx';

/** What a ticket, a pass or a badge that was scanned at the till is. */
export function LookupDialog({ code }: { code: string }): ReactNode {
  const { card, lookup: text } = useTexts().badges;
  const [edition, setEdition] = useState(0);
  const { reply } = useAsking('lookup.code', { text: code }, { edition, aside: true });
  const found = reply?.ok ? reply.value : null;
  const title =
    found?.kind === 'purse' ? card(maskedBadge(found)) : found && (found.name ?? text[found.kind]);
  return (
    <Dialog wide title={title ?? text.title} onClose={closeDialog} layout="stack">
      {!reply && <AskingSite />}
      <ProblemNotice problem={reply && !reply.ok ? reply.problem : null} />
      {found?.kind === 'purse' ? (
        <Purse
          purse={found}
          onChanged={() => setEdition(edition + 1)}
          onReplace={() => openDialog({ kind: 'replace-badge', purse: found })}
        >
          {!found.blocked && !found.replaced && <InHand purse={found} code={code} />}
        </Purse>
      ) : (
        found && <Ticket ticket={found} code={code} />
      )}
    </Dialog>
  );
}

/** Paying and topping up need the badge itself, so a search offers neither. */
function InHand({ purse, code }: { purse: PurseView; code: string }): ReactNode {
  const text = useTexts().badges;
  const money = useMoney();
  const { sale } = useView('till');
  const products = useAnswer('badge.products', {});
  const { problem, run } = useSubmit(closeDialog);
  const payable = sale && !sale.completion && sale.goodsRemaining > 0 && leftOf(purse, MONEY) > 0;
  return (
    <>
      {payable && (
        <Button tone="primary" onPress={() => run(() => payByBadge(sale, code))}>
          {text.pay.action}
        </Button>
      )}
      {products?.ok && products.value.length > 0 && (
        <fieldset className="field">
          <legend>{text.topUp.title}</legend>
          <div className="row">
            {products.value.map(({ sku, name, price }) => (
              <Button key={sku} onPress={() => run(() => askEdit('basket.top-up', { sku, code }))}>
                {name} <span className="figure muted">{money(price)}</span>
              </Button>
            ))}
          </div>
        </fieldset>
      )}
      <ProblemNotice problem={problem} />
    </>
  );
}

function Ticket({ ticket, code }: { ticket: TicketLookup; code: string }): ReactNode {
  const { badges, slots } = useTexts();
  const text = badges.lookup;
  const { done } = useText();
  const [language, moment, money] = [useLanguage(), useMoment(), useMoney()];
  const { standing, validity, useCount, uses, sale, place } = ticket;
  const isMoved = standing?.kind === 'moved';
  const newSlots = new Set(place?.movedTo.map((slot) => nameMoment(slot, language)));
  return (
    <>
      {!standing && <Notice tone="warning">{text.unsure}</Notice>}
      {standing && (
        <Notice tone={standing.kind === 'valid' ? 'success' : 'danger'}>
          {standing.kind === 'valid' ? (
            standing.entriesLeft === null ? (
              text.valid
            ) : (
              text.left(standing.entriesLeft)
            )
          ) : (
            <Reason admission={standing} />
          )}
        </Notice>
      )}
      {validity && (
        <p>
          {describeValidity(validity, language)}
          {validity.slot && `, ${formatMinutes(validity.slot.minutes)}`}
        </p>
      )}
      {isMoved && newSlots.size > 0 && <strong>{slots.move.movedTo([...newSlots].join(', '))}</strong>}
      {sale && (
        <ul className="entries" aria-label={text.sale}>
          <li>
            <div>
              <strong>
                {[sale.number !== null && done.receipt(sale.number), money(sale.total)]
                  .filter(Boolean)
                  .join(' · ')}
              </strong>
              <p className="muted">
                {[sale.terminal, moment(sale.at), sale.reference].filter(Boolean).join(' · ')}
              </p>
            </div>
            {place && standing?.kind === 'slot-cancelled' && isCompleted(sale) && (
              <Button
                onPress={() =>
                  openDialog({ kind: 'refund', sale, lines: [{ lineId: place.lineId, quantity: 1 }] })
                }
              >
                {slots.roll.refund}
              </Button>
            )}
            {place && sale.refundable && (
              <Button
                onPress={() =>
                  openDialog({
                    kind: 'move',
                    saleId: sale.id,
                    reference: sale.reference,
                    ticketIds: [place.ticketId],
                  })
                }
              >
                {isMoved ? slots.move.newTickets : slots.move.action}
              </Button>
            )}
            <Button onPress={() => openDialog({ kind: 'history', query: code })}>{text.openSale}</Button>
          </li>
        </ul>
      )}
      <table className="postings">
        <caption>{text.uses(useCount)}</caption>
        <tbody>
          {[...new Map(uses.map((use) => [`${use.at} ${use.terminal}`, use]))].map(
            ([key, { at, terminal }]) => (
              <tr key={key}>
                <td>{moment(at)}</td>
                <td>{terminal}</td>
              </tr>
            ),
          )}
        </tbody>
      </table>
    </>
  );
}
