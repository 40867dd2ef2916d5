import { type ReactNode, useState } from 'react';
import {
  type CustomerAnswers,
  type CustomerPreview,
  changesAnything,
} from '../../../shared/customer-import.ts';
import { explainCustomerFault, nameOfTariff } from '../../../shared/messages/customer-import.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { useLanguage, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Select } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { FileLayout, useFilePreview } from '../parts/file-import.tsx';
import { Working } from '../parts/parts.tsx';
import { ImportChanges, ImportTotals } from './import-effects.tsx';

/** No reference holds a line break, so this option is never a product. */
const UNCHOSEN = '\n';

export function CustomerImportDialog({ file, onClose }: { file: File; onClose(): void }): ReactNode {
  const { customerImport: text, office } = useTexts();
  const { importing } = office.catalog;
  const { understood } = useText();
  const { plan, reading, sent, answer } = useFilePreview<CustomerAnswers, CustomerPreview>(
    file,
    async (fileId, answers) => accepted(await askAside('customer-import.plan', { fileId, answers })),
  );
  const [done, setDone] = useState(false);
  const applying = useSubmit(() => setDone(true));
  const busy = reading.working || applying.working;
  const preview = done ? undefined : plan?.preview;

  return (
    <Dialog title={importing.title(file.name)} onClose={onClose} layout="stack roomy">
      {reading.working && <Working label={importing.reading} share={sent} />}
      {applying.working && <Working label={importing.applying} />}
      <ProblemNotice problem={reading.problem ?? applying.problem} />
      {done && (
        <Notice tone="success" link={{ label: understood, onPress: onClose }}>
          {text.done}
        </Notice>
      )}
      {plan && preview && (
        <>
          {preview.faultCount > 0 ? <Faults preview={preview} /> : <ImportTotals preview={preview} />}
          {changesAnything(preview) && (
            <Button
              tone="primary"
              disabled={busy}
              onPress={() => applying.run(() => askAside('customer-import.apply', { fileId: plan.fileId }))}
            >
              {text.apply}
            </Button>
          )}
          <FileLayout
            layout={preview.layout}
            fields={text.fields}
            open={preview.faults.some(({ cause }) => cause !== 'tariff-unknown')}
            busy={busy}
            onAnswer={answer}
          >
            <Tariffs preview={preview} onAnswer={answer} />
          </FileLayout>
          <ImportChanges changes={preview.changes} />
        </>
      )}
    </Dialog>
  );
}

function Faults({ preview: { faults, faultCount } }: { preview: CustomerPreview }): ReactNode {
  const { office, catalogImport } = useTexts();
  const questions = faults.filter(({ cause }) => /^(?:column-|sheets-|tariff-unknown)/.test(cause)).length;
  const language = useLanguage();
  const sentences = new Set(faults.map((fault) => explainCustomerFault(fault, language)));
  return (
    <>
      {faultCount > questions ? (
        <Notice tone="danger">{office.catalog.importing.refused(faultCount - questions)}</Notice>
      ) : (
        <Notice tone="warning">{catalogImport.toAnswer}</Notice>
      )}
      <ul className="rows">
        {[...sentences].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </>
  );
}

interface TariffsProps {
  preview: CustomerPreview;
  onAnswer(answers: CustomerAnswers): void;
}

function Tariffs({ preview: { tariffs, products, layout }, onAnswer }: TariffsProps): ReactNode {
  const { customerImport: text, tableImport } = useTexts();
  const language = useLanguage();
  if (tariffs.length === 0) return null;
  const names = { ...Object.fromEntries(products.map(({ sku, name }) => [sku, name])), '': text.money };
  const { answers } = layout;
  return (
    <fieldset className="field">
      <legend>{text.tariffs}</legend>
      <div className="fields">
        {tariffs.map(({ key, sku }) => (
          <Select
            key={key}
            label={nameOfTariff(key, language)}
            value={sku ?? UNCHOSEN}
            names={sku === null ? { [UNCHOSEN]: tableImport.toChoose, ...names } : names}
            onChange={(chosen) => onAnswer({ ...answers, tariffs: { ...answers.tariffs, [key]: chosen } })}
          />
        ))}
      </div>
    </fieldset>
  );
}
