import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { asRead } from '../../../shared/contract/as-read.ts';
import { type Member, STAFF_ROLES } from '../../../shared/contract/office.ts';
import { ask, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoment, useMoney, useTexts } from '../../text/use-text.ts';
import { TerminalChoice } from '../../till/parts/terminals.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { Options, TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card, RemoveButton, RowText } from '../parts/parts.tsx';
import { usePages } from '../parts/use-pages.tsx';

export function StaffPage(): ReactNode {
  const text = useTexts().office.staff;
  const { staff } = useView('session');
  const [open, setOpen] = useState<Member | 'new' | null>(null);
  return (
    <div className="cards">
      <Card title={text.members}>
        <ul className="rows">
          {staff.map((member) => (
            <li key={member.id}>
              <button type="button" onClick={() => setOpen(member)}>
                <RowText title={member.name} facts={[text.roles[member.role]]} />
              </button>
            </li>
          ))}
        </ul>
        <Button tone="primary" icon={Plus} onPress={() => setOpen('new')}>
          {text.add}
        </Button>
      </Card>
      <Actions edition={String(open === null)} />
      {open && (
        <MemberDialog
          key={JSON.stringify(open)}
          member={open === 'new' ? null : open}
          onClose={() => setOpen(null)}
          onReload={() => setOpen(staff.find(({ id }) => open !== 'new' && id === open.id) ?? null)}
        />
      )}
    </div>
  );
}

interface MemberProps {
  member: Member | null;
  onClose(): void;
  onReload(): void;
}

function MemberDialog({ member, onClose, onReload }: MemberProps): ReactNode {
  const { staff: text, save } = useTexts().office;
  const [name, setName] = useState(member?.name ?? '');
  const [role, setRole] = useState(member?.role ?? 'cashier');
  const [pin, setPin] = useState('');
  const [again, setAgain] = useState('');
  const { problem, run, onSubmit } = useSubmit(onClose);
  const keepsPin = member !== null && (role === 'cashier' || member.role === 'manager');
  const secret = {
    type: 'password',
    inputMode: 'numeric',
    autoComplete: 'new-password',
    maxLength: 30,
  } as const;
  return (
    <Dialog title={member?.name ?? text.add} onClose={onClose}>
      <form
        className="stack"
        onSubmit={onSubmit(() =>
          ask('staff.save', {
            id: member?.id ?? null,
            name,
            role,
            pin,
            read: member ? asRead(member) : undefined,
          }),
        )}
      >
        <TextField label={text.name} maxLength={50} value={name} onChange={setName} />
        <Options
          legend={text.role}
          options={STAFF_ROLES}
          value={role}
          names={text.roles}
          onChange={setRole}
        />
        <p className="muted">{text.powers[role]}</p>
        <TextField
          {...secret}
          label={text.pin}
          placeholder={keepsPin ? text.unchanged : undefined}
          value={pin}
          onChange={setPin}
        />
        <TextField {...secret} label={text.again} value={again} onChange={setAgain} />
        {again.length >= pin.length && again !== pin && <Notice tone="danger">{text.differ}</Notice>}
        <EditProblem problem={problem} onReload={onReload} />
        <div className="row">
          <Button type="submit" tone="primary" disabled={name.trim() === '' || pin !== again}>
            {save}
          </Button>
          {member && <RemoveButton onConfirm={() => run(() => ask('staff.remove', { id: member.id }))} />}
        </div>
      </form>
    </Dialog>
  );
}

function Actions({ edition }: { edition: string }): ReactNode {
  const text = useTexts().office.staff;
  const [terminal, setTerminal] = useState<string | null>(null);
  return (
    <Card title={text.journal}>
      <TerminalChoice oneOnly value={terminal} onChange={setTerminal} />
      <ActionList key={terminal} terminal={terminal} edition={edition} />
    </Card>
  );
}

function ActionList({ terminal, edition }: { terminal: string | null; edition: string }): ReactNode {
  const text = useTexts().office.staff;
  const [money, moment] = [useMoney(), useMoment()];
  const { before, buttons } = usePages();
  const answer = useAnswer('history.actions', { before, terminal }, { edition, aside: terminal !== null });
  const actions = answer?.ok ? answer.value : [];
  return (
    <>
      <ProblemNotice problem={answer && !answer.ok ? answer.problem : null} />
      <ul className="rows">
        {actions.map(({ seq, at, operator, action, detail, amount }) => (
          <li key={seq}>
            <RowText title={text.actions[action]} facts={[moment(at), operator, detail]} />
            {amount !== null && <span className="figure">{money(amount)}</span>}
          </li>
        ))}
      </ul>
      {buttons(actions)}
    </>
  );
}
