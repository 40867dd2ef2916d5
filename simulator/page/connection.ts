import { useEffect, useState } from 'react';
import type { PhoneProblem } from '../ancv/index.ts';
import type { PanelCommand } from '../panel/commands.ts';
import type { PanelView } from '../panel/view.ts';

export type Problem = PhoneProblem | 'UNREACHABLE' | 'FAILED';

/** The terminal in whose window this panel is. */
export const OWN_TERMINAL: string | null = new URLSearchParams(location.search).get('terminal');

export function useLiveView(): { view: PanelView | null; lost: boolean } {
  const [view, setView] = useState<PanelView | null>(null);
  const [lost, setLost] = useState(false);
  useEffect(() => {
    const events = new EventSource('api/events');
    events.onmessage = ({ data }) => setView(JSON.parse(data));
    events.onopen = () => setLost(false);
    events.onerror = () => setLost(true);
    return () => events.close();
  }, []);
  return { view, lost };
}

/** Returns the last command's problem, if it had one, and the function that sends the next. */
export function useCommands(): [Problem | null, (command: PanelCommand) => void] {
  const [problem, setProblem] = useState<Problem | null>(null);
  return [problem, (command) => void post(command).then(setProblem, () => setProblem('UNREACHABLE'))];
}

async function post(command: PanelCommand): Promise<Problem | null> {
  const response = await fetch('api/commands', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ ...command, terminal: OWN_TERMINAL }),
  });
  if (response.ok) return null;
  return response.status === 409 ? (await response.json()).problem : 'FAILED';
}
