import { Fragment, type ReactNode, useState } from 'react';
import {
  ACCOUNT_NUMBER,
  ACCOUNT_ROLES,
  type AccountRole,
  accountFor,
  accountOfTender,
  type Chart,
  NO_CHART,
} from '../../../shared/chart.ts';
import type { Feature } from '../../../shared/features.ts';
import { TENDER_KINDS } from '../../../shared/means.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { type Edits, TextField } from '../../ui/fields.tsx';
import { Notice } from '../../ui/notice.tsx';
import { TermsForm } from '../parts/terms-form.tsx';

const SALES: AccountRole[] = ['services', 'goods', 'vat'];
const OTHERS = ACCOUNT_ROLES.filter((role) => ![...SALES, ...TENDER_KINDS].includes(role));
const FEATURE_OF: Partial<Record<AccountRole, Feature>> = {
  ...{ balance: 'cards', own: 'tenders', remittances: 'regie' },
  ...{ customers: 'groups', advances: 'groups', statements: 'groups' },
};

function checked(chart: Chart): Chart {
  const typed = [
    ...Object.values({ ...chart.roles }),
    ...Object.values(chart.tenders),
    ...Object.values(chart.categories).map(({ account }) => account),
  ];
  const wrong = typed.find(
    (text) => text.trim() !== '' && !ACCOUNT_NUMBER.test(text.replace(/[\s.-]/g, '').toUpperCase()),
  );
  if (wrong !== undefined) throw new Refusal('account-invalid', wrong);
  return chart;
}

export function ChartForm(): ReactNode {
  const [saved, setSaved] = useState(false);
  const text = useTexts().accounting;
  return (
    <>
      <TermsForm kind="chart" draft={(chart) => chart} read={checked} onDone={() => setSaved(true)}>
        {({ value, onChange }) => (
          <Accounts
            value={value}
            onChange={(chart) => {
              setSaved(false);
              onChange(chart);
            }}
          />
        )}
      </TermsForm>
      {saved && <Notice tone="success">{text.saved}</Notice>}
    </>
  );
}

function Accounts({ value: chart, onChange }: Edits<Chart>): ReactNode {
  const text = useTexts().accounting;
  const { features, categories } = useView('terminal');
  const listed = useAnswer('tender.list', {});
  const tenders = listed?.ok && features.includes('tenders') ? listed.value : [];
  const roles = (all: readonly AccountRole[]): ReactNode =>
    all
      .filter((role) => !FEATURE_OF[role] || features.includes(FEATURE_OF[role]))
      .map((role) => (
        <TextField
          key={role}
          label={text.roles[role]}
          maxLength={20}
          placeholder={accountFor(NO_CHART, role).number}
          value={chart.roles[role] ?? ''}
          onChange={(number) => onChange({ ...chart, roles: { ...chart.roles, [role]: number } })}
        />
      ));

  function category(name: string): ReactNode {
    const terms = Object.hasOwn(chart.categories, name) ? chart.categories[name] : undefined;
    const { account = '', line = '' } = terms ?? {};
    const change = (part: Partial<Chart['categories'][string]>): void =>
      onChange({ ...chart, categories: { ...chart.categories, [name]: { account, line, ...part } } });
    return (
      <Fragment key={name}>
        <TextField
          label={name}
          maxLength={20}
          value={account}
          onChange={(typed) => change({ account: typed })}
        />
        {features.includes('regie') && (
          <TextField
            label={text.line(name)}
            maxLength={60}
            value={line}
            onChange={(typed) => change({ line: typed })}
          />
        )}
      </Fragment>
    );
  }

  return (
    <div>
      <details>
        <summary>{text.sales}</summary>
        <div className="fields">{roles(SALES)}</div>
      </details>
      {categories.length > 0 && (
        <details>
          <summary>{text.byCategory}</summary>
          <div className="fields" data-pairs={features.includes('regie') ? '' : undefined}>
            {categories.map(category)}
          </div>
        </details>
      )}
      <details>
        <summary>{text.tenders}</summary>
        <div className="fields">
          {roles(TENDER_KINDS)}
          {tenders.map((tender) => (
            <TextField
              key={tender.id}
              label={tender.name}
              maxLength={20}
              placeholder={accountOfTender({ ...chart, tenders: {} }, tender).number}
              value={Object.hasOwn(chart.tenders, tender.id) ? chart.tenders[tender.id] : ''}
              onChange={(number) =>
                onChange({ ...chart, tenders: { ...chart.tenders, [tender.id]: number } })
              }
            />
          ))}
        </div>
      </details>
      <details>
        <summary>{text.others}</summary>
        <div className="fields">{roles(OTHERS)}</div>
      </details>
    </div>
  );
}
