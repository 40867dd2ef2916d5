import { type ReactNode, useState } from 'react';
import { AUDIENCES, TEMPLATED, type TemplateName } from '../../../shared/alerts/templates.ts';
import { LANGUAGE_NAMES, TEXTS } from '../../../shared/language.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { partsOf, Select } from '../../ui/fields.tsx';
import { type TemplateDraft, TemplateEditor } from './template.tsx';
import { useTopicFilter } from './use-topics.ts';

export function Templates(): ReactNode {
  const text = useTexts().alerts.templates;
  const own = useLanguage();
  const [asked, setAsked] = useState<Partial<TemplateName>>({});
  // What was typed waits while another template is looked at, to be translated for instance.
  const [drafts, setDrafts] = useState<Record<string, TemplateDraft | null>>({});
  const audience = AUDIENCES.find((each) => each === asked.audience) ?? 'buyer';
  const { languages } = TEMPLATED[audience];
  const topics = TEMPLATED[audience].topics.filter(useTopicFilter());
  const name: TemplateName = {
    audience,
    topic: topics.find((each) => each === asked.topic) ?? topics[0] ?? 'receipt',
    language: languages.find((each) => each === asked.language) ?? own,
  };
  const key = JSON.stringify(name);
  const part = partsOf(name, setAsked);
  const topicNames = Object.fromEntries(topics.map((each) => [each, TEXTS[own].alertTopics[each]]));
  const languageNames = Object.fromEntries(languages.map((each) => [each, LANGUAGE_NAMES[each]]));
  return (
    <>
      <div className="alert-pickers">
        <Select label={text.audience} names={text.audiences} {...part('audience')} />
        <Select label={text.topic} names={topicNames} {...part('topic')} />
        <Select label={text.language} names={languageNames} {...part('language')} />
      </div>
      <TemplateEditor
        key={key}
        name={name}
        draft={drafts[key] ?? null}
        onDraft={(draft) => setDrafts({ ...drafts, [key]: draft })}
      />
    </>
  );
}
