import { type ReactNode, useState } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { ask } from '../../core/connection.ts';
import { useText } from '../../text/use-text.ts';
import { TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import type { Work } from '../../ui/use-submit.ts';
import { AmountDue } from './amount-due.tsx';
import { BackToMethods } from './methods.tsx';

/** For a card terminal that is not connected to the till. */
export function ManualCard({ sale }: { sale: SaleView }): ReactNode {
  const text = useText().card;
  const { id: saleId, remaining } = sale;
  const [authorization, setAuthorization] = useState('');
  const pay: Work = () =>
    ask('payment.start', { saleId, remaining, offer: { method: 'card-manual', authorization } });
  return (
    <>
      <Form className="payment-body" action={text.manualAccepted} send={pay}>
        <AmountDue sale={sale} />
        <p>{text.manual}</p>
        <TextField
          label={text.authorization}
          maxLength={12}
          value={authorization}
          onChange={setAuthorization}
        />
      </Form>
      <footer>
        <BackToMethods />
      </footer>
    </>
  );
}
