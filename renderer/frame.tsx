import { LinkNotice } from './site/link-notice.tsx';
import './frame.css';
import { FlaskConical, Lock, PanelRightClose, PanelRightOpen, Unplug } from 'lucide-react';
import { type ComponentType, lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import type { WindowViews } from '../shared/contract/recovery.ts';
import { send, useConnection, useView } from './core/connection.ts';
import { ROUTES, type Route, useOnlyDisplay, useRoute } from './core/route.ts';
import { StaffOnly } from './staff/staff-only.tsx';
import { useLanguage, useText } from './text/use-text.ts';
import { Spinner } from './ui/spinner.tsx';

/** What surrounds every screen: the link to the core, the warning that money is not real, the demo's panel. */
export function Frame(): ReactNode {
  const link = useConnection((state) => state.link);
  const loaded = useConnection((state) => state.views !== null);
  const firstRun = useConnection((state) => state.views?.firstRun);
  const recovery = useConnection(({ views }: { views: WindowViews | null }) => views?.recovery);
  const language = useLanguage();
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  return (
    <>
      {recovery ? (
        <Suspense>
          <Recovery view={recovery} />
        </Suspense>
      ) : firstRun ? (
        <Suspense>
          <FirstRun />
        </Suspense>
      ) : (
        loaded && <Workspace inert={link !== 'up'} />
      )}
      {link !== 'up' && <LinkDown link={link} />}
    </>
  );
}

const Till = lazy(async () => ({ default: (await import('./till/till.tsx')).Till }));
const Kiosk = lazy(async () => ({ default: (await import('./kiosk/kiosk.tsx')).Kiosk }));
const Display = lazy(async () => ({ default: (await import('./display/display.tsx')).Display }));
const Control = lazy(async () => ({ default: (await import('./control/control.tsx')).Control }));
const Board = lazy(async () => ({ default: (await import('./zones/board.tsx')).Board }));
const Office = lazy(async () => ({ default: (await import('./office/office.tsx')).Office }));
const FirstRun = lazy(async () => ({ default: (await import('./office/settings/first-run.tsx')).FirstRun }));
const Recovery = lazy(async () => ({ default: (await import('./office/recovery/recovery.tsx')).Recovery }));
const SCREENS: Record<Route, ComponentType> = {
  till: () => (
    <StaffOnly>
      <Till />
    </StaffOnly>
  ),
  office: () => (
    <StaffOnly>
      <Office />
    </StaffOnly>
  ),
  kiosk: Kiosk,
  display: Display,
  control: Control,
  occupancy: Board,
};

function Workspace({ inert }: { inert: boolean }): ReactNode {
  const text = useText();
  const { environment, simulatorUrl } = useView('terminal');
  const unlocked = useConnection(({ views }) => views?.kiosk?.staff ?? false);
  const hasKiosk = useConnection(({ views }) => Boolean(views?.kiosk));
  const runsAsGate = useConnection(({ views }) => views?.gate?.dedicated);
  const route = useRoute();
  const onlyDisplay = useOnlyDisplay();
  const Screen = SCREENS[route];
  const [panelShown, setPanelShown] = useState(true);
  return (
    <div className="frame" inert={inert}>
      {(environment !== 'live' || unlocked) && (
        <aside className="frame-banner" aria-label={text.frame.environment}>
          {environment !== 'live' && (
            <>
              <FlaskConical size={16} />
              <span>{text.frame[environment]}</span>
            </>
          )}
          <nav>
            {simulatorUrl &&
              !onlyDisplay &&
              !runsAsGate &&
              route !== 'occupancy' &&
              ROUTES.filter((each) => each !== 'occupancy' && (each !== 'kiosk' || hasKiosk)).map((each) => (
                <a key={each} href={`#/${each}`} aria-current={each === route ? 'page' : undefined}>
                  {text.frame.screens[each]}
                </a>
              ))}
            {environment === 'training' && (route === 'till' || route === 'office') && (
              <button type="button" onClick={() => send('training.stop', {})}>
                {text.frame.stopTraining}
              </button>
            )}
            {unlocked && (
              <button type="button" onClick={() => send('staff.lock', {})}>
                <Lock size={16} />
                {text.frame.lock}
              </button>
            )}
            {simulatorUrl && (
              <button type="button" onClick={() => setPanelShown(!panelShown)}>
                {panelShown ? <PanelRightClose size={16} /> : <PanelRightOpen size={16} />}
                {panelShown ? text.frame.hideSimulators : text.frame.showSimulators}
              </button>
            )}
          </nav>
        </aside>
      )}
      {route !== 'kiosk' && route !== 'display' && <LinkNotice />}
      <div className="frame-body">
        <div className="frame-screen">
          <Suspense>
            <Screen />
          </Suspense>
        </div>
        {simulatorUrl && <iframe title={text.frame.simulators} src={simulatorUrl} hidden={!panelShown} />}
      </div>
    </div>
  );
}

function LinkDown({ link }: { link: 'connecting' | 'lost' | 'refused' }): ReactNode {
  const { title, body } = useText().frame.link[link];
  return (
    <div className="centred link-down" role="alert">
      {link === 'refused' ? <Unplug size={40} /> : <Spinner />}
      <h1>{title}</h1>
      <p>{body}</p>
    </div>
  );
}
