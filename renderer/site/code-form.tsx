import { type ReactNode, type Ref, useImperativeHandle, useState } from 'react';
import type { JoinPreview } from '../../shared/contract/site-page.ts';
import { spacedCode } from '../../shared/site/pairing-code.ts';
import { accepted, askAside } from '../core/connection.ts';
import { useTexts } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/fields.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { useSubmit } from '../ui/use-submit.ts';
import './site.css';

/** A code that a site's hub has recognised. */
export interface FoundSite extends JoinPreview {
  code: string;
}

export interface CodeTaker {
  take(scanned: string): void;
}

/** Takes a pairing code, typed or scanned, and asks its hub what joining would do. */
export function CodeForm({
  ref,
  onFound,
}: {
  ref: Ref<CodeTaker>;
  onFound(site: FoundSite): void;
}): ReactNode {
  const { joining: text, invitation } = useTexts().sitePage;
  const [typed, setTyped] = useState('');
  const { problem, working, run, onSubmit } = useSubmit();

  async function look(code: string): Promise<undefined> {
    onFound({ ...accepted(await askAside('site.preview', { code })), code });
  }

  useImperativeHandle(ref, () => ({
    take(scanned) {
      setTyped(spacedCode(scanned));
      run(() => look(scanned));
    },
  }));

  return (
    <form className="stack pairing-entry" onSubmit={onSubmit(() => look(typed))}>
      <p>{text.where}</p>
      <TextField
        autoFocus
        label={invitation.code}
        inputMode="numeric"
        maxLength={1000}
        value={typed}
        onChange={setTyped}
      />
      <ProblemNotice problem={problem} />
      <Button type="submit" tone="primary" disabled={working || typed.trim() === ''}>
        {working ? text.searching : text.next}
      </Button>
    </form>
  );
}
