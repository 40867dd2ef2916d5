import type { ReactNode } from 'react';
import { type CustomerPreview, changesAnything } from '../../../shared/customer-import.ts';
import { keyOf } from '../../../shared/purse.ts';
import { maskedBadge } from '../../../shared/slip/balance-words.ts';
import { useAmounts } from '../../badges/use-amounts.ts';
import { useView } from '../../core/connection.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Notice } from '../../ui/notice.tsx';
import { KeyFigures, RowText } from '../parts/parts.tsx';

/** What an import would do, in the figures that a manager can check against the old system. */
export function ImportTotals({ preview }: { preview: CustomerPreview }): ReactNode {
  const { customerImport: text, office, badges } = useTexts();
  const language = useLanguage();
  const amounts = useAmounts();
  const { debt, ignoredColumns } = preview;
  const isTest = useView('terminal').environment === 'test';
  const warnings = [
    ...(isTest && preview.cards > 0 ? [text.inTest] : []),
    ...(['alreadyImported', 'differing', 'expired', 'unlimited'] as const)
      .filter((name) => preview[name] > 0)
      .map((name) => text[name](preview[name])),
    ...(ignoredColumns.length > 0 ? [office.catalog.importing.ignored(ignoredColumns.join(', '))] : []),
  ];
  return (
    <>
      <p className="muted">{changesAnything(preview) ? text.notYet : text.nothing}</p>
      <KeyFigures
        figures={(['added', 'completed', 'unchanged', 'cards'] as const).map((name) => [
          text[name],
          preview[name].toLocaleString(language),
        ])}
      />
      {debt.length > 0 && (
        <table className="postings">
          <caption>{text.debt}</caption>
          <tbody>
            {debt.map(({ of, left, cards }) => (
              <tr key={keyOf(of)}>
                <td>
                  {amounts.balance({ of, left })[0]} <small className="muted">{badges.owed.on(cards)}</small>
                </td>
                <td className="figure">
                  {of.unit === 'days' ? text.passes(cards) : amounts.amount(of.unit, left)}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {warnings.length > 0 && <Notice tone="warning">{warnings.join(' ')}</Notice>}
    </>
  );
}

export function ImportChanges({ changes }: Pick<CustomerPreview, 'changes'>): ReactNode {
  const { badges } = useTexts();
  const amounts = useAmounts();
  return (
    <ul className="rows">
      {changes.map(({ name, contact, label, blocked, balances }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: namesakes have nothing else to tell them apart.
        <li key={index}>
          <RowText
            title={[name, label !== null && badges.card(maskedBadge({ label }))].filter(Boolean).join(' · ')}
            facts={[contact, ...balances.map((balance) => amounts.balance(balance).join(' : '))]}
          />
          {blocked && <Badge tone="warning">{badges.purse.blockedMark}</Badge>}
        </li>
      ))}
    </ul>
  );
}
