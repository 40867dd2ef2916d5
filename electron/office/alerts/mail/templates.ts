import type { BuyerEvent } from '../../../../shared/alerts/events.ts';
import {
  isInvoiceTopic,
  isShopTopic,
  isSlotTopic,
  type Template,
  type TemplateName,
  unknownField,
} from '../../../../shared/alerts/templates.ts';
import { isStaffLanguage, TEXTS } from '../../../../shared/language.ts';
import { Refusal } from '../../../../shared/refusal.ts';
import { readDocument, writeDocument } from '../../../platform/store/documents.ts';
import type { Store } from '../../../platform/store/store.ts';
import type { Copy } from '../../../site/records.ts';
import { noteAlertsChange } from './edition.ts';

function original({ audience, topic, language }: TemplateName): Template {
  if (audience === 'buyer') {
    const { greeting, farewell, letters } = TEXTS[language].buyerMail;
    const all: Partial<Record<typeof topic, string[]>> = letters satisfies Record<BuyerEvent, string[]>;
    const [subject, sentence] = all[topic] ?? [];
    if (subject) return { subject, body: [greeting, sentence, farewell].join('\n\n') };
  } else if (
    topic !== 'receipt' &&
    !isSlotTopic(topic) &&
    !isInvoiceTopic(topic) &&
    !isShopTopic(topic) &&
    isStaffLanguage(language)
  ) {
    const subject = `{caisse} - ${TEXTS[language].alertTopics[topic]} {référence}`;
    return { subject, body: TEXTS[language].merchantMail.letters[topic] };
  }
  throw new Refusal('not-found');
}

const DOCUMENT = 'template ';

function idOf({ audience, topic, language }: TemplateName): string {
  return `${audience} ${topic} ${language}`;
}

export function templateOf(store: Store, name: TemplateName): Template & { edited: boolean } {
  const edited = readDocument<Template>(store, DOCUMENT + idOf(name));
  return { ...original(name), ...edited, edited: edited !== null };
}

export function requireKnownFields({ subject, body }: Template): void {
  const unknown = unknownField(`${subject}\n${body}`);
  if (unknown !== undefined) throw new Refusal('template-field-unknown', unknown);
}

export function saveTemplate(store: Store, name: TemplateName, template: Template | null): void {
  const { subject, body } = original(name);
  if (template) requireKnownFields(template);
  const unchanged = template?.subject === subject && template.body === body;
  store.write(() => keepTemplate(store, idOf(name), unchanged ? null : template));
}

function keepTemplate(store: Store, id: string, template: Template | null): void {
  writeDocument(store, DOCUMENT + id, template);
  noteAlertsChange(store, 'template', id);
}

/** The templates that differ from the originals, as the site's records. */
export function templateCopy(store: Store): Copy<Template> {
  return {
    ids: () =>
      store
        .tuples<[string]>("SELECT name FROM documents WHERE name GLOB ? AND value <> 'null'", `${DOCUMENT}*`)
        .map(([name]) => name.slice(DOCUMENT.length)),
    read: (id) => readDocument(store, DOCUMENT + id),
    write: (id, template) => keepTemplate(store, id, template),
  };
}
