import { Badge } from '../../ui/badge.tsx';
import './alerts.css';
import type { ReactNode } from 'react';
import { useView } from '../../core/connection.ts';
import { goTo, usePath } from '../../core/route.ts';
import { useTexts } from '../../text/use-text.ts';
import { Notice } from '../../ui/notice.tsx';
import { History } from './history.tsx';
import { Received } from './received.tsx';
import { Rules } from './rules.tsx';
import { Templates } from './templates.tsx';

const TABS = { received: Received, rules: Rules, templates: Templates, history: History };
const NAMES = Object.keys(TABS) as (keyof typeof TABS)[];

export function AlertsPage(): ReactNode {
  const text = useTexts().alerts;
  const { canMail } = useView('terminal');
  const undelivered = useView('undelivered');
  const [, , asked] = usePath();
  const shown = NAMES.find((name) => name === asked) ?? 'received';
  const Tab = TABS[shown];
  const toSettings = { label: text.toSettings, onPress: () => goTo('office/settings/mail') };
  return (
    <>
      <nav className="alert-tabs" aria-label={text.tabsLabel}>
        {NAMES.map((name) => (
          <a key={name} href={`#/office/alerts/${name}`} aria-current={name === shown ? 'page' : undefined}>
            {text.tabs[name]}
            {name === 'history' && undelivered > 0 && <Badge tone="warning">{undelivered}</Badge>}
          </a>
        ))}
      </nav>
      {!canMail && (shown === 'rules' || shown === 'templates') && (
        <Notice tone="warning" link={toSettings}>
          {text.noMail}
        </Notice>
      )}
      <Tab />
    </>
  );
}
