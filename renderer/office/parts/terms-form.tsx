import { type ReactNode, useState } from 'react';
import { asRead } from '../../../shared/contract/as-read.ts';
import type { PageTerms } from '../../../shared/contract/books.ts';
import { ask } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import type { Edits } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';

interface Props<Kind extends keyof PageTerms, Draft> {
  kind: Kind;
  /** The terms as the fields hold them, and back. `read` may throw a Refusal. */
  draft(terms: PageTerms[Kind]): Draft;
  read(draft: Draft): PageTerms[Kind];
  children(edits: Edits<Draft>): ReactNode;
  onDone(): void;
}

/** A form for the settings that one page of the office has. */
export function TermsForm<Kind extends keyof PageTerms, Draft>({
  onDone,
  ...form
}: Props<Kind, Draft>): ReactNode {
  const [edition, setEdition] = useState(0);
  const reply = useAnswer('terms.read', {}, { edition });
  const reload = (): void => setEdition(edition + 1);
  if (!reply?.ok) return null;
  const stored = reply.value[form.kind];
  function done(): void {
    reload();
    onDone();
  }
  return <Fields key={asRead(stored)} {...form} stored={stored} onDone={done} onReload={reload} />;
}

function Fields<Kind extends keyof PageTerms, Draft>({
  kind,
  stored,
  draft,
  read,
  children,
  ...ways
}: Props<Kind, Draft> & { stored: PageTerms[Kind]; onReload(): void }): ReactNode {
  const [value, onChange] = useState(() => draft(stored));
  return (
    <Form
      {...ways}
      action={useTexts().office.save}
      send={() => ask('terms.save', { terms: { [kind]: read(value) }, read: asRead({ [kind]: stored }) })}
    >
      {children({ value, onChange })}
    </Form>
  );
}
