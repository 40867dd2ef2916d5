import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ApiAccess } from '../../../shared/contract/site-page.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { useMoment, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { save } from '../parts/files.ts';
import { RowText } from '../parts/parts.tsx';
import { usePolled } from './use-polled.ts';

/** The tokens with which other software reads the site. */
export function TokensDialog({ onClose }: { onClose(): void }): ReactNode {
  const text = useTexts().sitePage.tokens;
  const moment = useMoment();
  const [name, setName] = useState('');
  const [token, setToken] = useState<string | null>(null);
  const { problem, working, run, onSubmit } = useSubmit();
  const access = usePolled('site.tokens', {}, String(working));

  async function grant(): Promise<undefined> {
    setToken(accepted(await askAside('site.grant-token', { name })).token);
    setName('');
  }

  return (
    <Dialog wide title={text.title} layout="stack" onClose={onClose}>
      {token ? (
        <NewToken token={token} access={access} onKept={() => setToken(null)} />
      ) : (
        <>
          <p>{text.advice}</p>
          {!!access?.tokens.length && (
            <ul className="rows">
              {access.tokens.map(({ id, name, createdAt, by }) => (
                <li key={id}>
                  <RowText title={name} facts={[text.created(moment(createdAt)), by]} />
                  <CarefulButton
                    label={text.revoke}
                    really={text.reallyRevoke}
                    onConfirm={() => run(() => askAside('site.revoke-token', { id }))}
                  />
                </li>
              ))}
            </ul>
          )}
          <form className="toolbar" onSubmit={onSubmit(grant)}>
            <TextField label={text.name} maxLength={60} value={name} onChange={setName} />
            <Button type="submit" tone="primary" disabled={working || name.trim() === ''}>
              {text.grant}
            </Button>
          </form>
          <ProblemNotice problem={problem} />
        </>
      )}
    </Dialog>
  );
}

interface NewTokenProps {
  token: string;
  access: ApiAccess | null;
  onKept(): void;
}

function NewToken({ token, access, onKept }: NewTokenProps): ReactNode {
  const text = useTexts().sitePage.tokens;
  const certificate = access?.certificate;
  return (
    <>
      <Notice tone="warning">{text.once}</Notice>
      <label className="field api-access">
        <span>{text.token}</span>
        <output>{token}</output>
      </label>
      <label className="field api-access">
        <span>{text.address}</span>
        <output>{access?.urls[0]}</output>
      </label>
      <div className="row">
        {certificate && (
          <Button icon={Download} onPress={() => save('guichet-hub.pem', [certificate.pem])}>
            {text.certificate}
          </Button>
        )}
        <Button tone="primary" onPress={onKept}>
          {text.kept}
        </Button>
      </div>
    </>
  );
}
