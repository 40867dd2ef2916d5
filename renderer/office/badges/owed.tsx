import type { ReactNode } from 'react';
import { keyOf } from '../../../shared/purse.ts';
import { useAmounts } from '../../badges/use-amounts.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { ProblemNotice } from '../../ui/notice.tsx';
import { Card, KeyFigures } from '../parts/parts.tsx';

/** The site's debt to the holders of badges, with the sums that it comes from. */
export function Owed(): ReactNode {
  const text = useTexts().badges.owed;
  const format = useMoney();
  const { amount } = useAmounts();
  const reply = useAnswer('badge.owed', {}, { aside: true });
  if (!reply?.ok) return <ProblemNotice problem={reply?.problem ?? null} />;
  const { money, others } = reply.value;
  const parts = (['sold', 'imported', 'creditNotes', 'spent', 'refunded', 'overdrawn'] as const).filter(
    (part) => money[part] !== 0,
  );
  return (
    <Card title={text.title} advice={text.advice}>
      <KeyFigures
        figures={[
          [text.money(money.purses), format(money.left)],
          ...parts.map((part): [string, string] => [text[part], format(money[part])]),
        ]}
      />
      {others.length > 0 && (
        <table className="postings">
          <tbody>
            {others.map(({ of, left, purses }) => (
              <tr key={keyOf(of)}>
                <td>
                  {of.name} <small className="muted">{text.on(purses)}</small>
                </td>
                <td className="figure">{amount(of.unit, left)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Card>
  );
}
