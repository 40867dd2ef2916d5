import { type ReactNode, useState } from 'react';
import type { Result } from '../../../shared/contract/commands.ts';
import type { InvoiceSummary } from '../../../shared/contract/invoices.ts';
import { ageOf } from '../../../shared/invoicing/standing.ts';
import { formatDay } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import { useView } from '../../core/connection.ts';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Card, KeyFigures, RowText } from '../parts/parts.tsx';
import { MailForm } from './paper.tsx';
import type { Settling } from './settle-dialog.tsx';

interface Props extends Pick<Result<'invoice.standing'>, 'pockets' | 'uncredited'> {
  onUndo(settling: Settling): void;
  onSettle(settling: Settling): void;
}

/** What is owed, oldest first, then the money that the site holds for its customers. */
export function Owed({ pockets, uncredited, onSettle, onUndo }: Props): ReactNode {
  const [text, money, language] = [useTexts().invoices, useMoney(), useLanguage()];
  const { today } = useView('day');
  const [reminding, setReminding] = useState<InvoiceSummary | null>(null);
  const debts = pockets
    .filter(({ balance }) => balance > 0)
    .map((pocket) => ({ ...pocket, late: today - (pocket.invoice?.dueDay ?? today) }))
    .sort((a, b) => b.late - a.late);
  const awaitsCredit = (id: string): boolean => uncredited.some((invoice) => invoice.id === id);
  const held = pockets.filter(({ balance }) => balance < 0);
  const owedAt = (age: number): number =>
    sum(debts.map(({ late, balance }) => (ageOf(late) === age ? balance : 0)));
  return (
    <>
      <Card title={text.owed}>
        {debts.length === 0 ? (
          <p className="muted">{text.nothingOwed}</p>
        ) : (
          <KeyFigures
            figures={text.ages.map((label, age) => owedAt(age) > 0 && [label, money(owedAt(age))])}
          />
        )}
        <ul className="rows with-actions">
          {debts.map(({ id, name, buyer, balance, late, invoice }) => (
            <li key={id}>
              <RowText title={buyer} facts={[name, text.dueOn(formatDay(today - late, language))]} />
              {late > 0 && <Badge tone="warning">{text.late(late)}</Badge>}
              <strong className="figure">{money(balance)}</strong>
              <Button
                aria-label={`${text.pay}, ${name}`}
                onPress={() => onSettle({ title: `${buyer} · ${name}`, against: id, amount: balance })}
              >
                {text.pay}
              </Button>
              {awaitsCredit(id) ? (
                <Badge tone="warning">{text.awaitsCredit}</Badge>
              ) : (
                <Button
                  aria-label={`${text.remind}, ${name}`}
                  disabled={!invoice}
                  onPress={() => setReminding(invoice)}
                >
                  {text.remind}
                </Button>
              )}
            </li>
          ))}
        </ul>
      </Card>
      {held.length > 0 && (
        <Card title={text.held} advice={text.heldAdvice}>
          <ul className="rows with-actions">
            {held.map(({ id, name, buyer, balance, advance }) => (
              <li key={id}>
                <RowText title={buyer} facts={[advance ? text.advanceOn(name) : text.overpaid(name)]} />
                <strong className="figure">{money(-balance)}</strong>
                <Button
                  aria-label={`${text.payBack}, ${name}`}
                  onPress={() =>
                    onSettle({
                      title: `${text.payBack} · ${buyer}`,
                      against: id,
                      amount: -balance,
                      back: true,
                    })
                  }
                >
                  {text.payBack}
                </Button>
                <Button
                  aria-label={`${text.undo}, ${name}`}
                  onPress={() => onUndo({ title: `${text.undo} · ${name}`, against: id })}
                >
                  {text.undo}
                </Button>
              </li>
            ))}
          </ul>
        </Card>
      )}
      {reminding && (
        <Dialog title={`${text.remind} · ${reminding.number}`} onClose={() => setReminding(null)}>
          <MailForm reminder paper={reminding} />
        </Dialog>
      )}
    </>
  );
}
