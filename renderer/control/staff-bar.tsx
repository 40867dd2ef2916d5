import { ArrowLeft, DoorOpen, Lock, LockOpen, Settings } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { ControlView } from '../../shared/contract/gate.ts';
import { DIRECTIONS } from '../../shared/occupancy.ts';
import { ask, send, useView } from '../core/connection.ts';
import { goTo } from '../core/route.ts';
import { UnlockDialog } from '../staff/unlock-dialog.tsx';
import { useTexts } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { Checkbox, Options, TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form.tsx';
import { CountButtons } from '../zones/count-buttons.tsx';

/** A refusal can be overridden for long enough to fetch a manager. */
const OVERRIDE_MS = 2 * 60_000;

/** What staff can do at a gate. `refused` is the last answer, if that let nobody in. */
export function StaffBar({ refused }: { refused: ControlView | null }): ReactNode {
  const { gates: text, till } = useTexts();
  const { dedicated, unlocked, direction, zone: zoneId } = useView('gate');
  const zone = useView('zones').find(({ id }) => id === zoneId);
  const hasExits = useView('terminal').features.some((feature) => feature === 'zones' || feature === 'cards');
  const back = useView('site')?.duty === 'gate' ? 'office' : 'till';
  const [unlocking, setUnlocking] = useState(false);
  const [letting, setLetting] = useState<{ about: ControlView | null } | null>(null);
  const [outdated, setOutdated] = useState<number>();
  useEffect(() => {
    const timer = setTimeout(setOutdated, OVERRIDE_MS, refused?.serial);
    return () => clearTimeout(timer);
  }, [refused?.serial]);
  if (letting && !unlocked) setLetting(null);

  return (
    <footer className="row control-bar">
      {!dedicated && (
        <Button icon={ArrowLeft} onPress={() => goTo(back)}>
          {till.frame.screens[back]}
        </Button>
      )}
      {dedicated && !unlocked && (
        <Button tone="quiet" icon={LockOpen} onPress={() => setUnlocking(true)}>
          {text.staff}
        </Button>
      )}
      {unlocked && (
        <>
          <Button
            icon={DoorOpen}
            onPress={() => setLetting({ about: refused?.serial === outdated ? null : refused })}
          >
            {text.letting.title}
          </Button>
          {zone && <CountButtons zone={zone} />}
          {hasExits && (
            <fieldset className="row" aria-label={text.reader}>
              {DIRECTIONS.map((each) => (
                <Button
                  key={each}
                  aria-pressed={each === direction}
                  onPress={() => send('control.turn', { direction: each })}
                >
                  {text.directions[each]}
                </Button>
              ))}
            </fieldset>
          )}
        </>
      )}
      {dedicated && unlocked && (
        <>
          <Button icon={Settings} onPress={() => goTo('office/settings/gate')}>
            {till.frame.screens.office}
          </Button>
          <Button icon={Lock} aria-label={till.bar.lock} onPress={() => send('staff.lock', {})} />
        </>
      )}
      {unlocking && <UnlockDialog command="control.unlock" onClose={() => setUnlocking(false)} />}
      {letting && <LetIn about={letting.about} onClose={() => setLetting(null)} />}
    </footer>
  );
}

function LetIn({ about, onClose }: { about: ControlView | null; onClose(): void }): ReactNode {
  const text = useTexts().gates.letting;
  const [reason, setReason] = useState('');
  const [isAbout, setIsAbout] = useState(true);
  return (
    <FormDialog
      title={text.title}
      action={text.title}
      ready={reason.trim() !== ''}
      send={() => ask('control.let-in', { reason, after: isAbout ? about?.serial : undefined })}
      onClose={onClose}
    >
      {about && <Checkbox label={text.about(about.name)} checked={isAbout} onChange={setIsAbout} />}
      <Options
        legend={text.reason}
        options={text.reasons}
        value={reason}
        names={String}
        onChange={setReason}
      />
      <TextField label={text.other} maxLength={120} value={reason} onChange={setReason} />
    </FormDialog>
  );
}
