import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { CHOICES, type Condition, operatorsOf, takesList, VARIABLES } from '../../../shared/alerts/rules.ts';
import { CONDITIONS_MAX } from '../../../shared/contract/alerts.ts';
import { useView } from '../../core/connection.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox, type Edits, Select, TextField } from '../../ui/fields.tsx';
import { isInSight } from '../parts/tender-kinds.ts';
import { type Draft, listed, newDraft } from './condition-draft.ts';

function useChoiceName(): (choice: string | number) => string {
  const names: Record<string, string> = { ...useTexts().takings.tenders, ...useTexts().alerts.rules.choices };
  return (choice) => names[choice] ?? String(choice);
}

export function useConditionWords(): (condition: Condition) => string {
  const { variables, operators } = useTexts().alerts.rules;
  const [money, nameOf] = [useMoney(), useChoiceName()];
  return ({ variable, operator, values }) => {
    const worded = values.map((value) => (variable === 'amount' ? money(Number(value)) : nameOf(value)));
    return `${variables[variable]} ${operators[operator]} ${worded.join(' ; ')}`;
  };
}

export function Conditions({ value: drafts, onChange }: Edits<Draft[]>): ReactNode {
  const text = useTexts().alerts.rules;
  return (
    <fieldset className="field alert-conditions">
      <legend>{text.conditions}</legend>
      {drafts.map((draft, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row holds no state of its own.
        <div key={index} className="alert-condition">
          <Fields value={draft} onChange={(changed) => onChange(drafts.with(index, changed))} />
          <Button
            icon={Trash2}
            aria-label={text.removeCondition}
            onPress={() => onChange(drafts.toSpliced(index, 1))}
          />
        </div>
      ))}
      {drafts.length > 0 && <small className="muted">{text.allMustHold}</small>}
      <div className="row">
        <Button
          icon={Plus}
          disabled={drafts.length >= CONDITIONS_MAX}
          onPress={() => onChange([...drafts, newDraft('amount')])}
        >
          {text.addCondition}
        </Button>
      </div>
    </fieldset>
  );
}

function Fields({ value: draft, onChange }: Edits<Draft>): ReactNode {
  const text = useTexts().alerts.rules;
  const { variable, typed } = draft;
  const operators = operatorsOf(variable);
  function compare(chosen: string): void {
    const operator = operators.find((each) => each === chosen) ?? '=';
    const single = listed(typed)[0] ?? newDraft(variable).typed;
    onChange({ variable, operator, typed: takesList(operator) ? typed : single });
  }
  return (
    <>
      <Select
        label={text.variable}
        value={variable}
        names={text.variables}
        onChange={(chosen) => onChange(newDraft(VARIABLES.find((each) => each === chosen) ?? variable))}
      />
      <Select
        label={text.operator}
        value={draft.operator}
        names={Object.fromEntries(operators.map((each) => [each, text.operators[each]]))}
        onChange={compare}
      />
      <Values value={draft} onChange={onChange} />
    </>
  );
}

function Values({ value: draft, onChange }: Edits<Draft>): ReactNode {
  const text = useTexts().alerts.rules;
  const nameOf = useChoiceName();
  const { variable, operator, typed } = draft;
  const terminal = useView('terminal');
  const choices = CHOICES[variable]?.filter((choice) => isInSight(choice, terminal));
  const set = (value: string): void => onChange({ ...draft, typed: value });
  if (!choices)
    return (
      <TextField
        label={takesList(operator) ? text.numbers : text.value}
        maxLength={100}
        value={typed}
        onChange={set}
      />
    );
  if (!takesList(operator)) {
    const names = Object.fromEntries(choices.map((choice) => [choice, nameOf(choice)]));
    return <Select label={text.value} value={typed} names={names} onChange={set} />;
  }
  const chosen = listed(typed);
  return (
    <fieldset className="field">
      <legend>{text.values}</legend>
      {choices.map((choice) => (
        <Checkbox
          key={choice}
          label={nameOf(choice)}
          checked={chosen.includes(choice)}
          onChange={(on) =>
            set(choices.filter((each) => (each === choice ? on : chosen.includes(each))).join(';'))
          }
        />
      ))}
    </fieldset>
  );
}
