import { type ReactNode, useState } from 'react';
import type { Organisation } from '../../shared/organisation.ts';
import type { Named } from '../../shared/price-terms.ts';
import { useView } from '../core/connection.ts';
import { useAnswer } from '../core/use-answer.ts';
import { RowText } from '../office/parts/parts.tsx';
import { useTexts } from '../text/use-text.ts';
import { TextField } from '../ui/fields.tsx';

export function OrganisationFinder({ onPick }: { onPick(file: Named<Organisation>): void }): ReactNode {
  const text = useTexts().groups;
  const [query, setQuery] = useState('');
  const reply = useAnswer('organisation.find', { query }, { edition: useView('groups')?.edition ?? 0 });
  const { items = [], more = false } = reply?.ok ? reply.value : {};
  return (
    <>
      <TextField label={text.search} type="search" maxLength={100} value={query} onChange={setQuery} />
      {reply && items.length === 0 && <p className="muted">{query === '' ? text.none : text.noneFound}</p>}
      <ul className="rows">
        {items.map((file) => (
          <li key={file.id}>
            <button type="button" onClick={() => onPick(file)}>
              <RowText title={file.name} facts={[file.city]} />
            </button>
          </li>
        ))}
      </ul>
      {more && <p className="muted">{text.more}</p>}
    </>
  );
}
