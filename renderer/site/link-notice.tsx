import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CutOff } from '../../shared/contract/site-view.ts';
import { explainProblem } from '../../shared/messages/refusals.ts';
import { useConnection } from '../core/connection.ts';
import { useLanguage, useMoment, useTexts } from '../text/use-text.ts';
import './link-notice.css';

/** Says on a staff screen that the terminal is cut off from its site, or that the others are cut off from it. */
export function LinkNotice(): ReactNode {
  const text = useTexts().siteLink;
  const site = useConnection(({ views }) => views?.site);
  if (!site?.cutOff && !site?.unserved) return null;
  const needsManager = site.cutOff ? site.cutOff.remedy !== null : true;
  const isLasting = needsManager || (!!site.cutOff && isForGood(site.cutOff));
  return (
    <aside className="link-notice" aria-label={text.label} data-lasting={isLasting ? '' : undefined}>
      <CloudOff size={16} />
      <p role="status">{site.cutOff ? <CutOffWords {...site.cutOff} /> : text.unserved}</p>
      {needsManager && <a href="#/office/site">{text.see}</a>}
    </aside>
  );
}

const isForGood = ({ cause }: CutOff): boolean =>
  cause.code === 'site-retired' || cause.code === 'site-replaced';

function CutOffWords(cutOff: CutOff): ReactNode {
  const { cause, since, waiting } = cutOff;
  const text = useTexts().siteLink;
  const [language, moment] = [useLanguage(), useMoment()];
  if (isForGood(cutOff)) return <strong>{explainProblem(cause, language)}</strong>;
  const isRefused = cause.code.startsWith('site-') && cause.code !== 'site-cut-off';
  return (
    <>
      <strong>{since === null ? text.cutOff : text.cutOffSince(moment(since))}</strong>{' '}
      {text.waiting(waiting)} {isRefused ? explainProblem(cause, language) : text.goesOn}
    </>
  );
}
