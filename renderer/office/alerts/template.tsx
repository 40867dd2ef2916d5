import { type ReactNode, useRef, useState } from 'react';
import { FIELDS, type Template, type TemplateName } from '../../../shared/alerts/templates.ts';
import { BODY_MAX_LENGTH, SUBJECT_MAX_LENGTH } from '../../../shared/contract/alerts.ts';
import { templateAsRead } from '../../../shared/contract/as-read.ts';
import { accepted, ask, useViewPart } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card } from '../parts/parts.tsx';

/** What was typed, with what was saved when the typing began. */
export type TemplateDraft = Template & { read: string };

interface Props {
  name: TemplateName;
  /** Null while nothing differs from what is saved. */
  draft: TemplateDraft | null;
  onDraft(draft: TemplateDraft | null): void;
}

export function TemplateEditor({ name, draft, onDraft }: Props): ReactNode {
  const text = useTexts().alerts.templates;
  const { save } = useTexts().office;
  const edition = useViewPart('editions', (editions) => editions.alerts);
  const answer = useAnswer('alerts.template', name, { edition });
  const [saved, setSaved] = useState(false);
  const { problem, run, onSubmit } = useSubmit();
  const [subjectBox, bodyBox] = [useRef<HTMLInputElement>(null), useRef<HTMLTextAreaElement>(null)];
  if (!answer?.ok) return null;
  const stored = answer.value;
  const read = draft?.read ?? templateAsRead(stored);
  const { subject, body } = draft ?? stored;

  async function store(template: Template | null): Promise<undefined> {
    accepted(await ask('alerts.save-template', { ...name, template, read }));
    // The draft stays on screen until the saved text has been read again.
    await ask('alerts.template', name);
    setSaved(true);
    onDraft(null);
  }

  function insert(field: string): void {
    const inSubject = document.activeElement === subjectBox.current;
    const box = inSubject ? subjectBox.current : bodyBox.current;
    if (!box) return;
    const at = document.activeElement === box ? (box.selectionEnd ?? 0) : box.value.length;
    box.setRangeText(`{${field}}`, at, at, 'end');
    box.focus();
    onDraft({ read, subject, body, [inSubject ? 'subject' : 'body']: box.value });
  }

  return (
    <div className="cards">
      <form className="card" onSubmit={onSubmit(() => store({ subject, body }))}>
        <TextField
          ref={subjectBox}
          label={text.subject}
          maxLength={SUBJECT_MAX_LENGTH}
          value={subject}
          onChange={(typed) => onDraft({ read, subject: typed, body })}
        />
        <label className="field">
          <span>{text.body}</span>
          <textarea
            ref={bodyBox}
            lang={name.language}
            rows={8}
            maxLength={BODY_MAX_LENGTH}
            value={body}
            onChange={({ target }) => onDraft({ read, subject, body: target.value })}
          />
        </label>
        <fieldset className="field">
          <legend>{text.fields}</legend>
          <div className="row alert-fields">
            {FIELDS.map((field) => (
              // The text keeps the focus, and with it the place where the field goes.
              <Button
                key={field}
                onMouseDown={(event) => event.preventDefault()}
                onPress={() => insert(field)}
              >
                {field}
              </Button>
            ))}
          </div>
        </fieldset>
        <EditProblem problem={problem} onReload={() => run(async () => void onDraft(null))} />
        <div className="row">
          <Button type="submit" tone="primary" disabled={!draft || subject.trim() === ''}>
            {save}
          </Button>
          {stored.edited && (
            <CarefulButton
              label={text.reset}
              really={text.reallyReset}
              onConfirm={() => run(() => store(null))}
            />
          )}
        </div>
        {draft ? (
          <small className="muted">{text.unsaved}</small>
        ) : (
          saved && <Notice tone="success">{text.saved}</Notice>
        )}
      </form>
      <Preview name={name} template={{ subject, body }} />
    </div>
  );
}

function Preview({ name, template }: { name: TemplateName; template: Template }): ReactNode {
  const text = useTexts().alerts.templates;
  const answer = useAnswer('alerts.preview', { ...name, ...template }, { pauseMs: 150 });
  const letter = answer?.ok ? answer.value : null;
  return (
    <Card title={text.preview}>
      <ProblemNotice problem={answer && !answer.ok ? answer.problem : null} />
      {letter && (
        <article className="stack alert-letter" lang={letter.language}>
          <strong>{letter.subject}</strong>
          {letter.warning && <p className="alert-trial">{letter.warning}</p>}
          <p>{letter.paragraphs.join('\n\n')}</p>
          <dl>
            {letter.facts.map(([label, value]) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
          {name.topic === 'receipt' && <em className="muted">{text.enclosed}</em>}
          <small className="muted">{letter.signature}</small>
        </article>
      )}
    </Card>
  );
}
