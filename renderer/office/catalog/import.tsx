import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { type ImportPreview } from '../../../shared/catalog-import.ts';
import { IMPORT_MAX_BYTES } from '../../../shared/table-import.ts';
import { explainImportFault } from '../../../shared/messages/catalog-import.ts';
import { formatPercent } from '../../../shared/money.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { useLanguage, useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { upload } from '../parts/files.ts';
import { KeyFigures, RowText, Working } from '../parts/parts.tsx';

export function ImportDialog({ file, onClose }: { file: File; onClose(): void }): ReactNode {
  const text = useTexts().office.catalog.importing;
  const { understood } = useText();
  const [sent, setSent] = useState<number | undefined>(0);
  const [plan, setPlan] = useState<{ fileId: string; preview: ImportPreview } | null>(null);
  const reading = useSubmit();
  const [done, setDone] = useState(false);
  const applying = useSubmit(() => setDone(true));

  const read = useEffectEvent(() =>
    reading.run(async () => {
      if (plan) return undefined;
      const fileId = await upload(file, IMPORT_MAX_BYTES, setSent);
      setSent(undefined);
      setPlan({ fileId, preview: accepted(await askAside('product.plan-import', { fileId })) });
      return undefined;
    }),
  );
  useEffect(() => {
    read();
  }, []);

  const changes = plan && plan.preview.faultCount === 0 ? plan.preview.added + plan.preview.updated : 0;
  return (
    <Dialog title={text.title(file.name)} onClose={onClose} layout="stack roomy">
      {reading.working && <Working label={text.reading} share={sent} />}
      <ProblemNotice problem={reading.problem ?? applying.problem} />
      {plan && plan.preview.faultCount > 0 && <Faults preview={plan.preview} />}
      {applying.working && <Working label={text.applying} />}
      {done && (
        <Notice tone="success" link={{ label: understood, onPress: onClose }}>
          {text.done(changes)}
        </Notice>
      )}
      {!done && plan?.preview.faultCount === 0 && (
        <Changes preview={plan.preview}>
          {changes > 0 && (
            <Button
              tone="primary"
              disabled={applying.working}
              onPress={() => applying.run(() => askAside('product.import', { fileId: plan.fileId }))}
            >
              {text.apply(changes)}
            </Button>
          )}
        </Changes>
      )}
    </Dialog>
  );
}

function Faults({ preview: { faults, faultCount } }: { preview: ImportPreview }): ReactNode {
  const text = useTexts().office.catalog.importing;
  const language = useLanguage();
  const sentences = new Set(faults.map((fault) => explainImportFault(fault, language)));
  return (
    <>
      <Notice tone="danger">{text.refused(faultCount)}</Notice>
      <ul className="rows">
        {[...sentences].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </>
  );
}

function Changes({ preview, children }: { preview: ImportPreview; children: ReactNode }): ReactNode {
  const text = useTexts().office.catalog.importing;
  const [money, language] = [useMoney(), useLanguage()];
  const { added, updated, changes, ignoredColumns } = preview;
  return (
    <>
      <p className="muted">{added + updated > 0 ? text.notYet : text.nothing}</p>
      <KeyFigures
        figures={(['added', 'updated', 'unchanged'] as const).map((name) => [
          text[name],
          preview[name].toLocaleString(language),
        ])}
      />
      {ignoredColumns.length > 0 && <Notice tone="warning">{text.ignored(ignoredColumns.join(', '))}</Notice>}
      {children}
      <ul className="rows">
        {changes.map(({ before, after }) => (
          <li key={after.sku}>
            <RowText
              title={after.name}
              facts={[
                after.sku,
                after.category,
                formatPercent(after.vatRate, language),
                after.barcode,
                after.ancvEligible && 'Chèque-Vacances',
              ]}
            />
            <Badge tone={before ? 'warning' : undefined}>{before ? text.changed : text.new}</Badge>
            {before && before.price !== after.price && <s className="figure muted">{money(before.price)}</s>}
            <strong className="figure">{money(after.price)}</strong>
          </li>
        ))}
      </ul>
      {added + updated > changes.length && (
        <p className="muted">{text.more(added + updated - changes.length)}</p>
      )}
    </>
  );
}
