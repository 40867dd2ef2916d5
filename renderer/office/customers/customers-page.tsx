import { Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useView } from '../../core/connection.ts';
import { goTo, usePath } from '../../core/route.ts';
import { CustomerForm } from '../../customers/customer-form.tsx';
import { CustomerFinder } from '../../customers/finder.tsx';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Card, FileButton } from '../parts/parts.tsx';
import { CustomerFilePage } from './customer-file.tsx';
import { CustomerImportDialog } from './import.tsx';

export function CustomersPage(): ReactNode {
  const text = useTexts().customers.finder;
  const [, , asked] = usePath();
  const [adding, setAdding] = useState(false);
  const [file, setFile] = useState<File | null>(null);
  const importing = useTexts().customerImport.action;
  const isManager = useView('session').member?.role === 'manager';
  const troubled = asked === 'troubled';
  function open(id: string): void {
    setAdding(false);
    goTo(`office/customers/${id}`);
  }

  if (asked && !troubled) return <CustomerFilePage key={asked} id={asked} />;
  return (
    <Card>
      <CustomerFinder troubled={troubled} onChoose={open} onAdd={() => setAdding(true)}>
        <Button
          aria-pressed={troubled}
          onPress={() => goTo(troubled ? 'office/customers' : 'office/customers/troubled')}
        >
          {text.troubled}
        </Button>
        {isManager && (
          <FileButton label={importing} icon={Upload} accept=".csv,.xlsx,.txt,.tsv" onFile={setFile} />
        )}
      </CustomerFinder>
      {file && <CustomerImportDialog file={file} onClose={() => setFile(null)} />}
      {adding && (
        <Dialog wide title={text.add} onClose={() => setAdding(false)}>
          <CustomerForm customer={null} onSaved={open} />
        </Dialog>
      )}
    </Card>
  );
}
