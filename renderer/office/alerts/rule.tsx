import { type ReactNode, useState } from 'react';
import { EVENT_GROUPS, type EventType, isBuyerEvent } from '../../../shared/alerts/events.ts';
import { ACTIONS, type Action, type Rule } from '../../../shared/alerts/rules.ts';
import { asRead } from '../../../shared/contract/as-read.ts';
import { accepted, ask, useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { Checkbox, type Edits, Options, TextField } from '../../ui/fields.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { RemoveButton } from '../parts/parts.tsx';
import { conditionOf, draftOf, isFilled, listed } from './condition-draft.ts';
import { Conditions } from './conditions.tsx';
import { useTopicFilter } from './use-topics.ts';

interface Props {
  rule: Rule | null;
  merchant: string | null;
  /** The dialog hands over the rule's secret, if one was just made. */
  onClose(secret: string | null): void;
  onReload(): void;
}

export function RuleDialog({ rule, merchant, onClose, onReload }: Props): ReactNode {
  const text = useTexts().alerts.rules;
  const { save } = useTexts().office;
  const { currency } = useView('terminal').shop;
  const [kind, setKind] = useState(rule?.action.kind ?? 'merchant');
  const [to, setTo] = useState(rule?.action.kind === 'merchant' ? rule.action.to.join(' ; ') : '');
  const [url, setUrl] = useState(rule?.action.kind === 'webhook' ? rule.action.url : '');
  const [ticked, setTicked] = useState(rule?.events ?? []);
  const [drafts, setDrafts] = useState(rule?.conditions.map((each) => draftOf(each, currency)) ?? []);
  const [enabled, setEnabled] = useState(rule?.enabled ?? true);
  const { problem, run, onSubmit } = useSubmit();
  const canHappen = useTopicFilter();
  const offers = (type: EventType): boolean => canHappen(type) && (kind !== 'buyer' || isBuyerEvent(type));
  const events = ticked.filter(offers);

  async function saveRule(): Promise<undefined> {
    const action: Action =
      kind === 'merchant'
        ? { kind, to: listed(to.replaceAll(',', ';')) }
        : kind === 'buyer'
          ? { kind }
          : { kind, url };
    const conditions = drafts.map((draft) => conditionOf(draft, currency));
    const saved = { id: rule?.id ?? null, read: rule ? asRead(rule) : undefined };
    onClose(
      accepted(await ask('alerts.save-rule', { ...saved, enabled, events, conditions, action })).secret,
    );
  }
  async function renewSecret(id: string): Promise<undefined> {
    onClose(accepted(await ask('alerts.renew-secret', { id })).secret);
  }
  async function removeRule(id: string): Promise<undefined> {
    accepted(await ask('alerts.remove-rule', { id }));
    onClose(null);
  }

  return (
    <Dialog title={rule ? text.edit : text.add} onClose={() => onClose(null)}>
      <form className="stack roomy" onSubmit={onSubmit(saveRule)}>
        <Options
          legend={text.action}
          options={ACTIONS}
          value={kind}
          names={text.actions}
          onChange={setKind}
        />
        {kind === 'merchant' && (
          <TextField
            label={text.to}
            inputMode="email"
            maxLength={1000}
            placeholder={merchant ?? undefined}
            value={to}
            onChange={setTo}
          />
        )}
        {kind === 'buyer' && <p className="muted">{text.buyerHint}</p>}
        {kind === 'webhook' && (
          <TextField
            label={text.url}
            inputMode="url"
            maxLength={1000}
            placeholder="https://"
            value={url}
            onChange={setUrl}
          />
        )}
        <Events offers={offers} value={ticked} onChange={setTicked} />
        <Conditions value={drafts} onChange={setDrafts} />
        <div className="stack dialog-ways">
          <EditProblem problem={problem} onReload={onReload} />
          <div className="row alert-ways">
            <Button type="submit" tone="primary" disabled={events.length === 0 || !drafts.every(isFilled)}>
              {save}
            </Button>
            <Checkbox label={text.enabled} checked={enabled} onChange={setEnabled} />
            {events.length === 0 && <p className="muted">{text.noEvent}</p>}
            {rule?.action.kind === 'webhook' && (
              <CarefulButton
                label={text.renew}
                really={text.reallyRenew}
                onConfirm={() => run(() => renewSecret(rule.id))}
              />
            )}
            {rule && <RemoveButton onConfirm={() => run(() => removeRule(rule.id))} />}
          </div>
        </div>
      </form>
    </Dialog>
  );
}

interface EventsProps extends Edits<EventType[]> {
  offers(type: EventType): boolean;
}

function Events({ offers, value: ticked, onChange }: EventsProps): ReactNode {
  const text = useTexts().alerts.rules;
  const names = useTexts().alertTopics;
  const groups = (Object.keys(EVENT_GROUPS) as (keyof typeof EVENT_GROUPS)[])
    .map((group) => ({ group, types: EVENT_GROUPS[group].filter(offers) }))
    .filter(({ types }) => types.length > 0);
  // Which groups are open is settled once, so that unticking the last event does not fold its group.
  const [first] = useState(ticked);
  return (
    <fieldset className="field">
      <legend>{text.events}</legend>
      {groups.map(({ group, types }) => (
        <details key={group} open={types.some((type) => first.includes(type))}>
          <summary>
            {text.groups[group]}{' '}
            {types.some((type) => ticked.includes(type)) && (
              <Badge>{types.filter((type) => ticked.includes(type)).length}</Badge>
            )}
          </summary>
          <div className="alert-choices">
            {types.map((type) => (
              <Checkbox
                key={type}
                label={names[type]}
                checked={ticked.includes(type)}
                onChange={(on) => onChange(on ? [...ticked, type] : ticked.filter((each) => each !== type))}
              />
            ))}
          </div>
        </details>
      ))}
    </fieldset>
  );
}
