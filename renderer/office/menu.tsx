import { ArrowLeft, ChevronDown, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { send, useView } from '../core/connection.ts';
import { useOnDuty } from '../staff/staff-only.tsx';
import { useText, useTexts } from '../text/use-text.ts';
import { AlertDot } from '../ui/alert-dot.tsx';
import { Button } from '../ui/button.tsx';
import { PAGES, type PageName } from './pages.ts';

/** Why each page wants a manager's eyes, where one does. */
function useCalls(): Partial<Record<PageName, string | false>> {
  const { office, regie, till } = useTexts();
  return {
    payouts: useView('payouts').alerts > 0 && till.bar.payoutAlerts,
    data: useView('update')?.ready?.waitsFor === 'manager' && office.data.update.title,
    regie: useView('books').overCeiling !== null && regie.overDot,
  };
}

/** A section is named after its first page, and shows its others only while one of them is open. */
export function Menu({ sections, shown }: { sections: PageName[][]; shown: PageName }): ReactNode {
  const text = useTexts().office;
  const { frame, bar } = useText();
  const { dedicated } = useView('gate');
  const [member, calls] = [useOnDuty(), useCalls()];

  function link(name: PageName, isFirst: boolean, folded: PageName[]): ReactNode {
    const Icon = PAGES[name].icon;
    const call = [name, ...folded].map((each) => calls[each]).find(Boolean);
    return (
      <a
        key={name}
        href={`#/office/${name}`}
        data-within={isFirst ? undefined : ''}
        aria-current={name === shown ? 'page' : undefined}
      >
        <Icon size={20} /> <span>{text.pages[name]}</span>
        {folded.length > 0 && <ChevronDown className="more" size={16} />}
        {call && <AlertDot count={1} label={call} />}
      </a>
    );
  }

  return (
    <nav aria-label={frame.screens.office}>
      <a href={dedicated ? '#/control' : '#/till'}>
        <ArrowLeft size={20} /> <span>{dedicated ? frame.screens.control : text.backToTill}</span>
      </a>
      {sections.flatMap((pages) =>
        pages.includes(shown)
          ? pages.map((name, index) => link(name, index === 0, []))
          : pages.slice(0, 1).map((name) => link(name, true, pages.slice(1))),
      )}
      <Button tone="quiet" icon={Lock} title={bar.lock} onPress={() => send('staff.lock', {})}>
        <span>{member?.name}</span>
      </Button>
    </nav>
  );
}
