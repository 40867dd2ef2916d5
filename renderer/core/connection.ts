import { use } from 'react';
import { create } from 'zustand';
import { type Bridge, isWhole, type Reply } from '../../shared/contract/bridge.ts';
import type { CommandName, Input, Result } from '../../shared/contract/commands.ts';
import type { Views } from '../../shared/contract/views.ts';
import { type Problem, Refusal } from '../../shared/refusal.ts';
import { webBridge } from './web-bridge.ts';

declare global {
  interface Window {
    /** Put there by Electron's preload script. */
    guichet?: Bridge;
  }
}

interface Connection {
  link: 'connecting' | 'up' | 'lost' | 'refused';
  /** A copy of what the core shows this window. Nothing here ever changes it. */
  views: Partial<Views> | null;
  /** Why the last command was refused. */
  refusal: Problem | null;
}

export const useConnection = create<Connection>(() => ({ link: 'connecting', views: null, refusal: null }));

const bridge = window.guichet ?? webBridge((link) => useConnection.setState({ link }));

let nextWhole = Promise.withResolvers<void>();

export function connect(): void {
  bridge.subscribe((sent) => {
    const whole = isWhole(sent);
    useConnection.setState(({ views }) => ({ link: 'up', views: whole ? sent : { ...views, ...sent } }));
    if (!whole) return;
    nextWhole.resolve();
    nextWhole = Promise.withResolvers();
  });
}

/** Each screen reads only the views that its role is given. */
function loaded(views: Partial<Views> | null): Views {
  if (!views) throw new Error('A screen was shown before the core had answered.');
  return views as Views;
}

export function useView<Name extends keyof Views>(name: Name): Views[Name] {
  return useViewPart(name, (view) => view);
}

const WITHHELD = Symbol('withheld');

/** For a component that need not be drawn again with each scan. */
export function useViewPart<Name extends keyof Views, Part>(
  name: Name,
  pick: (view: Views[Name]) => Part,
): Part {
  const part = useConnection(({ views }) => (name in loaded(views) ? pick(loaded(views)[name]) : WITHHELD));
  // A screen behind the lock has lost its views. It is suspended, with what was typed in it, until they are back.
  if (part === WITHHELD) use(nextWhole.promise);
  return part as Part;
}

/** False on a screen that is told nothing of the site. */
export function useIsCutOff(): boolean {
  return useConnection(({ views }) => !!views?.site?.cutOff);
}

/** For event handlers, which need the views as they are now. */
export function currentViews(): Views {
  return loaded(useConnection.getState().views);
}

/** For long work, which must not hold up the commands of a sale. */
export function askAside<Name extends CommandName>(
  name: Name,
  input: Input<Name>,
  managerPin?: string,
): Promise<Reply<Result<Name>>> {
  const reply = bridge
    .call({ name, input, managerPin })
    .catch((): Reply => ({ ok: false, problem: { code: 'offline', detail: '' } }));
  return reply as Promise<Reply<Result<Name>>>;
}

let previous: Promise<unknown> = Promise.resolve();

/** Commands leave one at a time, so that the core gets them in the order in which they were given. */
export const ask: typeof askAside = (name, input, managerPin) => {
  const reply = previous.then(() => askAside(name, input, managerPin));
  previous = reply;
  return reply;
};

/** For a step of a form's work, which `useSubmit` stops at the first refusal. */
export function accepted<Value>(reply: Reply<Value>): Value {
  if (!reply.ok) throw new Refusal(reply.problem.code, reply.problem.detail);
  return reply.value;
}

/** For a command whose refusal has no better place than the screen's notice. */
export function send<Name extends CommandName>(name: Name, input: Input<Name>): void {
  void ask(name, input).then((reply) => showRefusal(reply.ok ? null : reply.problem));
}

export function showRefusal(refusal: Problem | null): void {
  if (refusal !== useConnection.getState().refusal) useConnection.setState({ refusal });
}
