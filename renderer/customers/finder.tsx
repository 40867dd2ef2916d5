import { Badge } from '../ui/badge.tsx';
import './customers.css';
import { UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fullName } from '../../shared/contract/customers.ts';
import { LISTED_MAX } from '../../shared/contract/views.ts';
import { useViewPart } from '../core/connection.ts';
import { useAnswer } from '../core/use-answer.ts';
import { RowText } from '../office/parts/parts.tsx';
import { useTexts } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/fields.tsx';

interface Props {
  troubled?: boolean;
  onChoose(id: string): void;
  onAdd(): void;
  /** More buttons, beside the search. */
  children?: ReactNode;
}

export function CustomerFinder({ troubled = false, onChoose, onAdd, children }: Props): ReactNode {
  const { finder: text, troubles } = useTexts().customers;
  const edition = useViewPart('customers', (customers) => customers.edition);
  const [query, setQuery] = useState('');
  const [count, setCount] = useState(LISTED_MAX);
  // Asking for one customer more than is shown tells whether the list goes on.
  const answer = useAnswer('customer.find', { query, troubled, count: count + 1 }, { edition });
  const found = answer?.ok ? answer.value.slice(0, count) : null;
  const goesOn = answer?.ok && answer.value.length > count;
  function search(typed: string): void {
    setQuery(typed);
    setCount(LISTED_MAX);
  }
  return (
    <div className="stack">
      <div className="toolbar">
        <TextField label={text.search} maxLength={100} value={query} onChange={search} />
        {children}
        <Button icon={UserPlus} onPress={onAdd}>
          {text.add}
        </Button>
      </div>
      {found?.length === 0 && (
        <p className="empty">{query === '' && !troubled ? text.empty : text.noMatch}</p>
      )}
      <ul className="rows">
        {found?.map((customer) => (
          <li key={customer.id}>
            <button type="button" onClick={() => onChoose(customer.id)}>
              <RowText title={fullName(customer)} facts={[customer.email, customer.phone]} />
              {customer.passes > 0 && <Badge>{text.subscribed}</Badge>}
              {customer.trouble && <Badge tone="warning">{troubles[customer.trouble]}</Badge>}
            </button>
          </li>
        ))}
      </ul>
      {goesOn && (
        <>
          <p className="muted">{text.firstOnly(count)}</p>
          <Button onPress={() => setCount(count + LISTED_MAX)}>{text.more}</Button>
        </>
      )}
    </div>
  );
}
