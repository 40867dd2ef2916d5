import { Mail } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { InvoiceOrder, InvoiceSummary } from '../../../shared/contract/invoices.ts';
import { titleOf } from '../../../shared/invoicing/invoice.ts';
import { formatDay } from '../../../shared/moment.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { DownloadButton } from '../parts/download-button.tsx';

export function MailForm({
  paper,
  reminder = false,
}: {
  paper: InvoiceSummary;
  reminder?: boolean;
}): ReactNode {
  const { invoices: text, groups } = useTexts();
  const [email, setEmail] = useState(paper.email);
  const [sent, setSent] = useState<string | null>(null);
  const { problem, working, onSubmit } = useSubmit(() => setSent(email));
  return (
    <form
      className="stack"
      onSubmit={onSubmit(() => askAside('invoice.mail', { id: paper.id, email, reminder }))}
    >
      <div className="toolbar">
        <TextField
          label={groups.file.email}
          inputMode="email"
          maxLength={254}
          value={email}
          onChange={setEmail}
        />
        <Button type="submit" icon={Mail} disabled={working || email.trim() === '' || email === sent}>
          {reminder ? text.remind : text.mail}
        </Button>
      </div>
      <ProblemNotice problem={problem} />
      {sent !== null && !problem && <Notice tone="success">{text.mailed(sent)}</Notice>}
    </form>
  );
}

/** A paper that exists, with the ways to hand it over. */
export function Paper({ paper }: { paper: InvoiceSummary }): ReactNode {
  const text = useTexts().invoices;
  const [money, language] = [useMoney(), useLanguage()];
  const { id, number, buyer, day, total, cancelled } = paper;
  return (
    <>
      <p>
        <strong>{`${titleOf(paper)} ${number}`}</strong> ·{' '}
        {[buyer, formatDay(day, language), money(Math.abs(total)), cancelled && text.cancelled]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <DownloadButton
        primary
        label={text.download}
        about={number}
        file={() => askAside('invoice.file', { id })}
      />
      <MailForm paper={paper} />
    </>
  );
}

interface IssueProps {
  title: string;
  order(): InvoiceOrder;
  ready?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** Says what is about to be numbered, then hands the paper over. */
export function IssueDialog({ title, order, ready = true, onClose, children }: IssueProps): ReactNode {
  const text = useTexts().invoices;
  const [id] = useState(() => crypto.randomUUID());
  const [paper, setPaper] = useState<InvoiceSummary | null>(null);
  const issue = async (): Promise<undefined> =>
    void setPaper(accepted(await askAside('invoice.issue', { id, order: order() })));
  return (
    <Dialog wide title={title} layout="stack" onClose={onClose}>
      {paper ? (
        <Paper paper={paper} />
      ) : (
        <Form slow action={text.confirm} ready={ready} send={issue}>
          {children}
          <p className="muted">{text.final}</p>
        </Form>
      )}
    </Dialog>
  );
}
