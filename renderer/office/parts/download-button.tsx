import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { Parcel } from '../../../shared/contract/office.ts';
import { Button } from '../../ui/button.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { Spinner } from '../../ui/spinner.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { download } from './files.ts';

interface Props {
  label: string;
  /** Tells it from the page's other buttons of the same label. */
  about?: string;
  primary?: boolean;
  disabled?: boolean;
  file(): Promise<Reply<Parcel>>;
}

/** A button for a file that takes a second or two to make. */
export function DownloadButton({ label, about, primary, disabled = false, file }: Props): ReactNode {
  const { problem, working, run } = useSubmit();
  return (
    <>
      <Button
        tone={primary ? 'primary' : 'plain'}
        {...(!working && { icon: Download })}
        aria-label={about && `${label}, ${about}`}
        disabled={disabled}
        aria-busy={working}
        onPress={() => run(() => download(file()))}
      >
        {working && <Spinner size={20} />}
        {label}
      </Button>
      <ProblemNotice problem={problem} />
    </>
  );
}
