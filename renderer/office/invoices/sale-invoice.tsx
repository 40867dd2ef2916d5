import { FileText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NO_BUYER } from '../../../shared/organisation.ts';
import { useViewPart } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { BuyerFields } from './buyer-fields.tsx';
import { IssueDialog, Paper } from './paper.tsx';

interface Props {
  sale: { id: string; organisation?: string | undefined };
}

/** Any customer can ask for the invoice of a sale. */
export function InvoiceButton({ sale }: Props): ReactNode {
  const text = useTexts().invoices;
  const [open, setOpen] = useState(false);
  if (useViewPart('groups', (groups) => groups === null)) return null;
  return (
    <>
      <Button icon={FileText} onPress={() => setOpen(true)}>
        {text.ofSale}
      </Button>
      {open && <SaleInvoice sale={sale} onClose={() => setOpen(false)} />}
    </>
  );
}

function SaleInvoice({
  sale: { id: saleId, organisation },
  onClose,
}: Props & { onClose(): void }): ReactNode {
  const text = useTexts().invoices;
  const [buyer, setBuyer] = useState(NO_BUYER);
  const reply = useAnswer('invoice.list', { saleId }, { aside: true });
  if (!reply?.ok) return null;
  const { items } = reply.value;
  const standing = items.find(({ corrects, cancelled }) => !corrects && !cancelled);
  if (standing)
    return (
      <Dialog wide title={text.ofSale} layout="stack" onClose={onClose}>
        {items
          .filter(({ id, corrects }) => (corrects?.id ?? id) === standing.id)
          .map((paper) => (
            <Paper key={paper.id} paper={paper} />
          ))}
      </Dialog>
    );
  return (
    <IssueDialog
      title={text.ofSale}
      order={() => ({ of: 'sale', saleId, buyer: organisation ? null : buyer })}
      onClose={onClose}
    >
      <p>{organisation ? text.toOrganisation(organisation) : text.forWhom}</p>
      {!organisation && <BuyerFields now value={buyer} onChange={setBuyer} />}
    </IssueDialog>
  );
}
