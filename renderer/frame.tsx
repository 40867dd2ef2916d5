import './frame.css';
import { FlaskConical, PanelRightClose, PanelRightOpen, Unplug } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useConnection, useView } from './core/connection.ts';
import { useLanguage, useText } from './text/use-text.ts';
import { Till } from './till/till.tsx';
import { Spinner } from './ui/spinner.tsx';

/** What surrounds every screen: the link to the core, the warning that money is not real, the demo's panel. */
export function Frame(): ReactNode {
  const link = useConnection((state) => state.link);
  const loaded = useConnection((state) => state.views !== null);
  const language = useLanguage();
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  return (
    <>
      {loaded && <Workspace inert={link !== 'up'} />}
      {link !== 'up' && <LinkDown link={link} />}
    </>
  );
}

function Workspace({ inert }: { inert: boolean }): ReactNode {
  const text = useText();
  const { environment, simulatorUrl } = useView('terminal');
  const [panelShown, setPanelShown] = useState(true);
  return (
    <div className="frame" inert={inert}>
      {environment !== 'live' && (
        <aside className="frame-banner" aria-label={text.frame.environment}>
          <FlaskConical size={16} />
          <span>{text.frame[environment]}</span>
          {simulatorUrl && (
            <button type="button" onClick={() => setPanelShown(!panelShown)}>
              {panelShown ? <PanelRightClose size={16} /> : <PanelRightOpen size={16} />}
              {panelShown ? text.frame.hideSimulators : text.frame.showSimulators}
            </button>
          )}
        </aside>
      )}
      <div className="frame-body">
        <Till />
        {simulatorUrl && <iframe title={text.frame.simulators} src={simulatorUrl} hidden={!panelShown} />}
      </div>
    </div>
  );
}

function LinkDown({ link }: { link: 'connecting' | 'lost' | 'refused' }): ReactNode {
  const { title, body } = useText().frame.link[link];
  return (
    <div className="link-down" role="alert">
      {link === 'refused' ? <Unplug size={40} /> : <Spinner />}
      <h1>{title}</h1>
      <p>{body}</p>
    </div>
  );
}
