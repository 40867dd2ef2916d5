import { type ReactNode, useRef, useState } from 'react';
import type { Differences, Some, Tariff } from '../../../shared/contract/site-page.ts';
import { askAside } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useScans } from '../../core/use-scanner.ts';
import { CodeForm, type CodeTaker, type FoundSite } from '../../site/code-form.tsx';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';

/** Joins a site from a terminal that has been used. Nothing changes before the manager has read what will. */
export function JoinDialog({ onClose }: { onClose(): void }): ReactNode {
  const { sitePage, till } = useTexts();
  const { joining: text, duties, join } = sitePage;
  const [found, setFound] = useState<FoundSite | null>(null);
  const taker = useRef<CodeTaker>(null);
  const { problem, working, run } = useSubmit(() => (found?.duty === 'gate' ? goTo('control') : onClose()));
  useScans((scanned) => taker.current?.take(scanned));

  return (
    <Dialog wide title={join} layout="stack" onClose={onClose}>
      {found ? (
        <>
          <div className="stack pairing-changes">
            <p>
              <strong>{text.found(found.name, duties[found.duty])}</strong>{' '}
              {found.replaces
                ? text.becomes(found.replaces)
                : found.differences
                  ? text.history
                  : text.comesBack}{' '}
              {found.differences && (found.duty === 'gate' ? text.asGate : text.settings)}
            </p>
            {found.differences?.switchesTo && (
              <Notice tone="warning">{text.switchesTo[found.differences.switchesTo]}</Notice>
            )}
            {found.differences && found.duty !== 'gate' && <Changes {...found.differences} />}
          </div>
          <div className="stack dialog-ways">
            <ProblemNotice problem={problem} />
            <div className="row">
              <Button disabled={working} onPress={() => setFound(null)}>
                {till.back}
              </Button>
              <Button
                tone="primary"
                disabled={working}
                onPress={() => run(() => askAside('site.join', { code: found.code }))}
              >
                {working ? text.working : text.action(found.name)}
              </Button>
            </div>
          </div>
        </>
      ) : (
        <CodeForm ref={taker} onFound={setFound} />
      )}
    </Dialog>
  );
}

function Changes({ products: { replaced, added, received }, staff }: Differences): ReactNode {
  const text = useTexts().sitePage.joining;
  const money = useMoney();
  const tariff = ({ name, price }: Tariff): string => `${name}, ${money(price)}`;
  const rest = ({ count, first }: Some<unknown>): string[] =>
    count > first.length ? [text.more(count - first.length)] : [];
  return (
    <>
      <h3>{text.catalog}</h3>
      {replaced.count + added.count + received === 0 && <p>{text.sameCatalog}</p>}
      {replaced.count > 0 && (
        <div>
          {text.replaced(replaced.count)}
          <ul>
            {replaced.first.map(({ sku, own, site }) => (
              <li key={sku}>
                {tariff(own)} → <strong>{tariff(site)}</strong>
              </li>
            ))}
          </ul>
          {rest(replaced)}
        </div>
      )}
      {added.count > 0 && (
        <p>
          {text.added(added.count)} {[...added.first, ...rest(added)].join(', ')}.
        </p>
      )}
      {received > 0 && <p>{text.received(received)}</p>}
      <h3>{text.staff}</h3>
      {staff.replaced.length > 0 && (
        <p>
          {text.staffReplaced} {staff.replaced.join(', ')}.
        </p>
      )}
      {staff.added.length > 0 && (
        <p>
          {text.staffAdded} {staff.added.join(', ')}.
        </p>
      )}
    </>
  );
}
