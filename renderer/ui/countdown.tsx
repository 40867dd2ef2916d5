import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSecondsLeft } from './use-seconds-left.ts';

export function Countdown({
  expiresAt,
  label,
  timeUp,
}: {
  expiresAt: number;
  label: string;
  timeUp: string;
}): ReactNode {
  const seconds = useSecondsLeft(expiresAt);
  const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return (
    <p className="countdown" role="timer">
      <Timer size="1.25em" />
      {seconds === 0 ? timeUp : label} {seconds > 0 && <strong className="figure">{clock}</strong>}
    </p>
  );
}
