import { Calculator, Globe, type LucideIcon, Printer, ScanLine, Tablet } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Input } from '../../../shared/contract/commands.ts';
import { PAIRED_DUTIES, type PairedDuty, type PairingOffer } from '../../../shared/contract/site-page.ts';
import type { RosterLine } from '../../../shared/contract/site-view.ts';
import { spacedCode } from '../../../shared/site/pairing-code.ts';
import { accepted, ask, askAside, useView, useViewPart } from '../../core/connection.ts';
import { useMoment, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Select } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { QrCode } from '../../ui/qr-code.tsx';
import { Spinner } from '../../ui/spinner.tsx';
import { useSecondsLeft } from '../../ui/use-seconds-left.ts';
import { useSubmit } from '../../ui/use-submit.ts';
import { RowText } from '../parts/parts.tsx';
import { usePolled } from './use-polled.ts';

const ICONS: Record<PairedDuty, LucideIcon> = {
  till: Calculator,
  kiosk: Tablet,
  gate: ScanLine,
  shop: Globe,
};

type Asked = Input<'site.invite'>;

interface Props {
  /** The terminal whose place the new one takes. */
  replaces: RosterLine | undefined;
  onClose(): void;
}

/** Asks what the new terminal is for, then shows its code until it has joined. */
export function InvitationDialog({ replaces, onClose }: Props): ReactNode {
  const { invitation: text, duties, add } = useTexts().sitePage;
  const [made, setMade] = useState<{ asked: Asked; offer: PairingOffer } | null>(null);
  const { problem, working, run } = useSubmit();
  const sellsOnline = useView('terminal').features.includes('shop');

  function invite(asked: Asked): void {
    run(async () => void setMade({ asked, offer: accepted(await askAside('site.invite', asked)) }));
  }

  return (
    <Dialog
      wide={made !== null}
      title={replaces ? text.replacing(replaces.name) : add}
      layout="stack"
      onClose={onClose}
    >
      {made ? (
        <Code
          key={made.offer.expiresAt}
          offer={made.offer}
          forShop={(replaces ?? made.asked).duty === 'shop'}
          onAgain={() => invite(made.asked)}
          onDone={onClose}
        />
      ) : replaces ? (
        <>
          <p>{text.replaceAdvice}</p>
          {/* The hub gives a replacement the duty that the terminal had. */}
          <Button
            tone="primary"
            disabled={working}
            onPress={() => invite({ duty: 'till', replaces: replaces.id })}
          >
            {text.getCode}
          </Button>
        </>
      ) : (
        <div className="stack pairing-duties">
          <p>{text.purpose}</p>
          {PAIRED_DUTIES.filter((duty) => duty !== 'shop' || sellsOnline).map((duty) => (
            <Button key={duty} icon={ICONS[duty]} disabled={working} onPress={() => invite({ duty })}>
              <RowText title={duties[duty]} facts={[text.duties[duty]]} />
            </Button>
          ))}
        </div>
      )}
      {working && <Wait>{text.preparing}</Wait>}
      <ProblemNotice problem={problem} />
    </Dialog>
  );
}

function Wait({ children }: { children: string }): ReactNode {
  return (
    <div className="pairing-wait" role="status">
      <Spinner /> {children}
    </div>
  );
}

interface CodeProps {
  offer: PairingOffer;
  forShop: boolean;
  onAgain(): void;
  onDone(): void;
}

function Code({ offer: { codes, expiresAt }, forShop, onAgain, onDone }: CodeProps): ReactNode {
  const { sitePage, office } = useTexts();
  const text = sitePage.invitation;
  const moment = useMoment();
  const [code, setCode] = useState(codes[0]?.code ?? '');
  const joined = usePolled('site.invited', { code })?.name;
  const isOver = useSecondsLeft(expiresAt) === 0;
  const canPrint = useViewPart('status', ({ printer }) => printer !== 'absent');
  const { problem, run } = useSubmit();

  if (joined || isOver)
    return (
      <>
        <Notice tone={joined ? 'success' : 'warning'}>{joined ? text.joined(joined) : text.expired}</Notice>
        <Button tone="primary" onPress={joined ? onDone : onAgain}>
          {joined ? text.done : text.again}
        </Button>
      </>
    );

  return (
    <div className="pairing-code">
      <QrCode text={code} />
      <div className="stack">
        <p>{forShop ? text.shopSteps : text.steps}</p>
        <output aria-label={text.code}>{spacedCode(code)}</output>
        <p className="muted">{text.validUntil(moment(expiresAt))}</p>
        <div className="row">
          {canPrint && (
            <Button icon={Printer} onPress={() => run(() => ask('site.print-code', { code, expiresAt }))}>
              {office.print}
            </Button>
          )}
          <Wait>{text.waiting}</Wait>
        </div>
        <ProblemNotice problem={problem} />
        {codes.length > 1 && (
          <details>
            <summary>{text.notFound}</summary>
            <Select
              label={text.address}
              value={code}
              names={Object.fromEntries(codes.map((each) => [each.code, each.address]))}
              onChange={setCode}
            />
          </details>
        )}
      </div>
    </div>
  );
}
