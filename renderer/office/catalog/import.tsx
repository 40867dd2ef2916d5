import { type ReactNode, useState } from 'react';
import type { CatalogAnswers, ImportFault, ImportPreview } from '../../../shared/catalog-import.ts';
import { explainImportFault } from '../../../shared/messages/catalog-import.ts';
import { formatPercent } from '../../../shared/money.ts';
import { accepted, askAside, useView } from '../../core/connection.ts';
import { useLanguage, useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { useFilePreview } from '../parts/file-import.tsx';
import { KeyFigures, RowText, Working } from '../parts/parts.tsx';
import { ImportQuestions } from './import-questions.tsx';

export function ImportDialog({ file, onClose }: { file: File; onClose(): void }): ReactNode {
  const text = useTexts().office.catalog.importing;
  const { understood } = useText();
  const { plan, reading, sent, answer } = useFilePreview(file, async (fileId, answers?: CatalogAnswers) =>
    accepted(await askAside('product.plan-import', { fileId, answers })),
  );
  const [done, setDone] = useState(false);
  const applying = useSubmit(() => setDone(true));

  const changes = plan && plan.preview.faultCount === 0 ? plan.preview.added + plan.preview.updated : 0;
  return (
    <Dialog title={text.title(file.name)} onClose={onClose} layout="stack roomy">
      {reading.working && <Working label={text.reading} share={sent} />}
      <ProblemNotice problem={reading.problem ?? applying.problem} />
      {plan && plan.preview.faultCount > 0 && <Verdict preview={plan.preview} />}
      {plan && !done && (
        <ImportQuestions
          preview={plan.preview}
          busy={reading.working || applying.working}
          onAnswer={answer}
        />
      )}
      {plan && plan.preview.faultCount > 0 && (
        <Faults faults={plan.preview.faults.filter((fault) => !isQuestion(fault))} />
      )}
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
              disabled={applying.working || reading.working}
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

/** A fault that an answer mends, with no change to the file. */
function isQuestion({ cause }: ImportFault): boolean {
  return /^(?:column-|sheets-|price-basis|price-before|prices-include|vat-classes)/.test(cause);
}

function Verdict({ preview: { faults, faultCount } }: { preview: ImportPreview }): ReactNode {
  const { office, catalogImport } = useTexts();
  const questions = faults.filter(isQuestion);
  return (
    <>
      {faultCount > questions.length ? (
        <Notice tone="danger">{office.catalog.importing.refused(faultCount - questions.length)}</Notice>
      ) : (
        <Notice tone="warning">{catalogImport.toAnswer}</Notice>
      )}
      <Faults faults={questions} />
    </>
  );
}

function Faults({ faults }: { faults: ImportFault[] }): ReactNode {
  const language = useLanguage();
  const sentences = new Set(faults.map((fault) => explainImportFault(fault, language)));
  return (
    sentences.size > 0 && (
      <ul className="rows">
        {[...sentences].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    )
  );
}

function Changes({ preview, children }: { preview: ImportPreview; children: ReactNode }): ReactNode {
  const text = useTexts().office.catalog.importing;
  const [money, language] = [useMoney(), useLanguage()];
  const words = useTexts().catalogImport;
  const { vatExemption } = useView('terminal').shop;
  const { added, updated, changes, ignoredColumns, leftOut, leftOutCount, madeReferences } = preview;
  const left = leftOut.map(({ name, reason }) => `${name} (${words.reasons[reason]})`).join(', ');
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
      {leftOutCount > 0 && <Notice tone="warning">{words.leftOut(leftOutCount, left)}</Notice>}
      {madeReferences > 0 && <p className="muted">{words.madeReferences(madeReferences)}</p>}
      {children}
      <ul className="rows">
        {changes.map(({ before, after }) => (
          <li key={after.sku}>
            <RowText
              title={after.name}
              facts={[
                after.sku,
                after.category,
                !vatExemption && formatPercent(after.vatRate, language),
                after.barcode,
                after.ticket && words.fields.ticket,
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
