import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { IMPORT_MAX_BYTES, type TableAnswers, type TableLayout } from '../../../shared/table-import.ts';
import { useTexts } from '../../text/use-text.ts';
import { Checkbox } from '../../ui/fields.tsx';
import { Notice } from '../../ui/notice.tsx';
import { type Submission, useSubmit } from '../../ui/use-submit.ts';
import { upload } from './files.ts';

// What the previews of all imports share.

interface FilePreview<Answers, Preview> {
  plan: { fileId: string; preview: Preview } | null;
  reading: Submission;
  /** The share of the file that was sent, until all of it is. */
  sent: number | undefined;
  /** Previews the file again with these answers. */
  answer(answers: Answers): void;
}

/** Sends a file once. Its first preview is asked with no answers, so that the remembered ones apply. */
export function useFilePreview<Answers, Preview>(
  file: File,
  preview: (fileId: string, answers: Answers | undefined) => Promise<Preview>,
): FilePreview<Answers, Preview> {
  const [sent, setSent] = useState<number | undefined>(0);
  const [plan, setPlan] = useState<FilePreview<Answers, Preview>['plan']>(null);
  const reading = useSubmit();
  const answer = (answers?: Answers): void =>
    reading.run(async () => {
      const fileId = plan?.fileId ?? (await upload(file, IMPORT_MAX_BYTES, setSent));
      setSent(undefined);
      setPlan({ fileId, preview: await preview(fileId, answers) });
      return undefined;
    });
  const start = useEffectEvent(() => plan ?? answer());
  useEffect(() => {
    start();
  }, []);
  return { plan, reading, sent, answer };
}

interface LayoutProps<Answers extends TableAnswers> {
  layout: TableLayout<Answers>;
  /** The name of each field that a column can be taken for. */
  fields: Record<string, string>;
  /** Whether the columns are shown without being asked for. */
  open: boolean;
  busy: boolean;
  onAnswer(answers: Partial<Answers>): void;
  /** The questions of this kind of import. */
  children?: ReactNode;
}

/** The sheets that are read and what each column is taken for, which the user can change. */
export function FileLayout<Answers extends TableAnswers>(props: LayoutProps<Answers>): ReactNode {
  const { layout, busy, onAnswer, children } = props;
  const { sheets, answers, remembered } = layout;
  const text = useTexts().tableImport;
  const choose = (chosen: string, checked: boolean): void =>
    onAnswer({
      ...answers,
      // The other sheet may not have the columns that were answered for.
      ...(!checked && { columns: undefined }),
      sheets: sheets.filter(({ name, read }) => (name === chosen ? checked : read)).map(({ name }) => name),
    });
  return (
    <fieldset className="stack file-layout" disabled={busy}>
      {remembered && (
        <Notice tone="warning" link={{ label: text.forget, onPress: () => onAnswer({}) }}>
          {text.remembered}
        </Notice>
      )}
      {sheets.length > 1 && (
        <fieldset className="field">
          <legend>{text.sheets}</legend>
          <div className="row">
            {sheets.map(({ name, read }) => (
              <Checkbox
                key={name}
                label={name}
                checked={read}
                onChange={(checked) => choose(name, checked)}
              />
            ))}
          </div>
        </fieldset>
      )}
      {children}
      {layout.columns.length > 0 && <ColumnTable {...props} />}
    </fieldset>
  );
}

function ColumnTable<Answers extends TableAnswers>(props: LayoutProps<Answers>): ReactNode {
  const { layout, fields, open, onAnswer } = props;
  const { columns, answers } = layout;
  const text = useTexts().tableImport;
  // Once a question has opened the table, its answer must not close it under the user's hand.
  const [shown, setShown] = useState(open);
  if (open && !shown) setShown(true);
  const read = columns.flatMap(({ key, field }) => {
    const name = field && fields[field];
    return name ? (name === key ? name : `${key} → ${name}`) : [];
  });
  function take(key: string, field: string | null): void {
    // A field goes to the column that was last chosen for it.
    const others = Object.entries(answers.columns ?? {}).filter(
      ([, held]) => held === null || held !== field,
    );
    onAnswer({ ...answers, columns: Object.fromEntries([...others, [key, field]]) });
  }
  return (
    <details open={shown}>
      <summary>
        {text.columns(read.length, columns.length)}
        <small className="muted">{read.join(' · ')}</small>
      </summary>
      <table>
        <thead>
          <tr>
            <th>{text.column}</th>
            <th>{text.example}</th>
            <th>{text.takenFor}</th>
          </tr>
        </thead>
        <tbody>
          {columns.map(({ key, title, field, example }) => (
            <tr key={key}>
              <th scope="row">{title || key}</th>
              <td className="muted">{example}</td>
              <td>
                <div className="field">
                  <select
                    aria-label={text.meaningOf(key)}
                    value={field ?? (layout.unsure.includes(key) ? '?' : '')}
                    onChange={({ target }) => take(key, target.value || null)}
                  >
                    {layout.unsure.includes(key) && (
                      <option value="?" disabled>
                        {text.toChoose}
                      </option>
                    )}
                    <option value="">{text.ignored}</option>
                    {Object.entries(fields).map(([option, name]) => (
                      <option key={option} value={option}>
                        {name}
                      </option>
                    ))}
                  </select>
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
