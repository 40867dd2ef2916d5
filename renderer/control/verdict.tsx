import {
  CircleCheck,
  CircleX,
  Hourglass,
  IdCard,
  LogOut,
  type LucideIcon,
  ScanLine,
  Undo2,
  Users,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { ControlView } from '../../shared/contract/gate.ts';
import type { Language, Texts } from '../../shared/language.ts';
import { formatDay, formatMinutes } from '../../shared/moment.ts';
import type { Direction } from '../../shared/occupancy.ts';
import type { Balance } from '../../shared/purse.ts';
import { describeBalance } from '../../shared/slip/balance-words.ts';
import type { Admission } from '../../shared/ticket.ts';
import { useView } from '../core/connection.ts';
import { useLanguage, useMoment, useTexts } from '../text/use-text.ts';

/** Each has its own colour and its own sound. */
export type Tone = 'valid' | 'proof' | 'exit' | 'wait' | 'refused';

export function toneOf({ admission, direction, proof, twist }: ControlView): Tone {
  if (admission.kind === 'wait') return 'wait';
  if (admission.kind !== 'valid' || twist === 'unwalked' || twist === 'stuck') return 'refused';
  if (direction === 'out') return 'exit';
  return proof ? 'proof' : 'valid';
}

interface Wording {
  texts: Texts;
  language: Language;
  moment(at: number): string;
  balance(of: Balance): string;
}

export function useWording(): Wording {
  const language = useLanguage();
  const { currency } = useView('terminal').shop;
  const { day } = useView('gate');
  return {
    ...{ language, texts: useTexts(), moment: useMoment() },
    balance: (of) => describeBalance(of, day, currency, language),
  };
}

export function reasonFor(
  admission: Admission,
  { texts: { till, gates }, language, moment, balance }: Wording,
): string {
  const text = till.control;
  switch (admission.kind) {
    case 'valid':
      if (admission.on?.of.unit === 'minutes') return gates.timeLeft(balance(admission.on));
      if (admission.on?.of.unit === 'days') return balance(admission.on);
      if (admission.last) return text.lastEntry;
      return admission.entriesLeft ? text.entriesLeft(admission.entriesLeft) : '';
    case 'used':
      return text.used(moment(admission.at));
    case 'expired':
    case 'early':
    case 'unpaid': {
      const day = formatDay(admission.day, language);
      if (admission.slot === undefined) return text[admission.kind](day);
      return gates[admission.kind === 'early' ? 'earlySlot' : 'lateSlot'](day, formatMinutes(admission.slot));
    }
    case 'wait':
      return gates.wait.title;
    case 'foreign':
      return admission.receipt ? gates.receipt : text.foreign;
    case 'full':
      return gates.full[admission.limit];
    default:
      return text[admission.kind];
  }
}

export function Reason({ admission }: { admission: Admission }): ReactNode {
  return reasonFor(admission, useWording());
}

type Words = [icon: LucideIcon, title: string, ...lines: (string | false | null | undefined)[]];

function wordsFor({ admission, direction, proof, heads, twist }: ControlView, wording: Wording): Words {
  const { gates, till } = wording.texts;
  const reason = reasonFor(admission, wording);
  const stillGood = direction === 'in' && heads === 1 && gates.stillGood;
  if (twist === 'unwalked') return [Undo2, gates.unwalked, gates.scanAgain, stillGood];
  if (twist === 'stuck') return [CircleX, gates.stuck, gates.seeStaff, stillGood];
  if (admission.kind === 'wait') return [Hourglass, reason, gates.wait.advice];
  if (admission.kind === 'full') return [Users, reason, gates.stillGood];
  if (admission.kind !== 'valid')
    return [
      CircleX,
      till.control.refused,
      reason,
      admission.kind === 'used' && (admission.left ? gates.left : admission.again && gates.again),
    ];
  if (direction === 'out') return [LogOut, gates.exit.done, reason];
  const lines = [
    heads > 1 && gates.heads(heads),
    admission.free && gates.free[admission.free],
    reason,
    twist === 'reread' && gates.reread,
  ];
  if (proof) return [IdCard, gates.proof, proof, ...lines];
  return [CircleCheck, twist === 'let-in' ? gates.letIn : till.control.valid, ...lines];
}

export function Verdict({
  answer,
  direction,
}: {
  answer: ControlView | null;
  direction: Direction;
}): ReactNode {
  const wording = useWording();
  const { gates, till } = wording.texts;
  const waiting: Words = [ScanLine, direction === 'in' ? till.control.waiting : gates.exit.waiting];
  const [Icon, title, ...lines] = answer ? wordsFor(answer, wording) : waiting;
  const [first, ...others] = lines.filter(Boolean);
  return (
    <div key={answer?.serial} className="centred control-verdict" role="status">
      <Icon size={140} strokeWidth={1.5} />
      <h1>{title}</h1>
      {first && <h2>{first}</h2>}
      {others.length > 0 && <p>{others.join(' · ')}</p>}
      {answer?.name && <p>{answer.name}</p>}
    </div>
  );
}
