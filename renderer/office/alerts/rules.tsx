import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Rule } from '../../../shared/alerts/rules.ts';
import { asRead } from '../../../shared/contract/as-read.ts';
import { ask, useViewPart } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card, RowText } from '../parts/parts.tsx';
import { useConditionWords } from './conditions.tsx';
import { RuleDialog } from './rule.tsx';
import { useTopicFilter } from './use-topics.ts';

export function Rules(): ReactNode {
  const text = useTexts().alerts.rules;
  const names = useTexts().alertTopics;
  const inWords = useConditionWords();
  const edition = useViewPart('editions', (editions) => editions.alerts);
  const [open, setOpen] = useState<Rule | 'new' | null>(null);
  const [secret, setSecret] = useState<string | null>(null);
  const canHappen = useTopicFilter();
  const { problem, run } = useSubmit();
  const answer = useAnswer('alerts.rules', {}, { edition });
  if (!answer?.ok) return null;
  const { merchant } = answer.value;
  const rules = answer.value.rules.filter(({ events }) => events.some(canHappen));

  function close(made: string | null): void {
    setOpen(null);
    setSecret(made);
  }

  function row(rule: Rule): ReactNode {
    const { id, enabled, events, conditions, action } = rule;
    const title = events.map((type) => names[type]).join(', ');
    const to = action.kind === 'merchant' && (action.to.join(' ; ') || merchant);
    return (
      <li key={id}>
        <button type="button" onClick={() => setOpen(rule)}>
          <RowText
            title={title}
            facts={[
              text.actions[action.kind],
              action.kind === 'webhook' ? action.url : to,
              ...conditions.map(inWords),
            ]}
          />
        </button>
        <label className="check alert-switch">
          <input
            type="checkbox"
            aria-label={text.switchOn(`${title} · ${text.actions[action.kind]}`)}
            checked={enabled}
            onChange={() =>
              run(() => ask('alerts.save-rule', { ...rule, enabled: !enabled, read: asRead(rule) }))
            }
          />
        </label>
      </li>
    );
  }

  return (
    <Card>
      <div className="row alert-heading">
        <p className="muted">{text.about}</p>
        <Button tone="primary" icon={Plus} onPress={() => setOpen('new')}>
          {text.add}
        </Button>
      </div>
      <ProblemNotice problem={problem} />
      <ul className="rows">{rules.toReversed().map(row)}</ul>
      {open && (
        <RuleDialog
          key={JSON.stringify(open)}
          rule={open === 'new' ? null : open}
          merchant={merchant}
          onClose={close}
          onReload={() => setOpen(rules.find(({ id }) => open !== 'new' && id === open.id) ?? null)}
        />
      )}
      {secret && <SecretDialog secret={secret} onClose={() => setSecret(null)} />}
    </Card>
  );
}

function SecretDialog({ secret, onClose }: { secret: string; onClose(): void }): ReactNode {
  const text = useTexts().alerts.rules;
  return (
    <Dialog title={text.secret} onClose={onClose} layout="stack roomy">
      <p>{text.secretAdvice}</p>
      <TextField
        readOnly
        label={text.secret}
        value={secret}
        onChange={() => {}}
        onFocus={({ target }) => target.select()}
      />
      <Button tone="primary" onPress={onClose}>
        {text.secretKept}
      </Button>
    </Dialog>
  );
}
