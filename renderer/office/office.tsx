import './office.css';
import { Activity, type ReactNode } from 'react';
import { isConnect } from '../../shared/means.ts';
import { useView } from '../core/connection.ts';
import { usePath } from '../core/route.ts';
import { useScanner } from '../core/use-scanner.ts';
import { EnrolmentDialog } from '../customers/enrolment.tsx';
import { SignIn } from '../staff/sign-in.tsx';
import { useOnDuty } from '../staff/staff-only.tsx';
import { useTexts } from '../text/use-text.ts';
import { Menu } from './menu.tsx';
import { AT_A_GATE, PAGES, type PageName, SECTIONS } from './pages.ts';
import { SettingsPage } from './settings/settings-page.tsx';

export function Office(): ReactNode {
  const text = useTexts().office;
  const isManager = useOnDuty()?.role === 'manager';
  const [, asked] = usePath();
  const { dedicated } = useView('gate');
  const { features, methods } = useView('terminal');
  const { alerts } = useView('payouts');

  function isInUse(name: PageName): boolean {
    // A site that has left ANCV can still reach its past payouts by their address.
    if (name === 'payouts') return methods.some(isConnect) || alerts > 0 || asked === name;
    const { feature } = PAGES[name];
    return !feature || features.includes(feature);
  }
  const sections = (dedicated ? AT_A_GATE : SECTIONS).map((pages) => pages.filter(isInUse));
  const shown = sections.flat().find((name) => name === asked) ?? (dedicated ? 'settings' : 'day');
  const { Page, forCashiers } = PAGES[shown];
  useScanner(shown === 'stock' && isManager ? 'stock' : 'office');

  return (
    <div className="office">
      <Menu sections={sections} shown={shown} />
      <main>
        <h1>{text.pages[shown]}</h1>
        {/* What was typed there waits while another page is looked at. */}
        {isManager && (
          <Activity mode={shown === 'settings' ? 'visible' : 'hidden'}>
            <SettingsPage />
          </Activity>
        )}
        {forCashiers || isManager ? (
          shown !== 'settings' && <Page />
        ) : (
          <div className="doorway">
            <SignIn managersOnly={text.managersOnly} />
          </div>
        )}
      </main>
      <EnrolmentDialog />
    </div>
  );
}
