import { TEXTS, type VisitorLanguage } from '../language.ts';
import { formatDay, formatMinutes } from '../moment.ts';
import type { Ticket, Validity } from '../ticket.ts';

export function describeValidity(
  { firstDay, lastDay, entries, scope }: Validity & Pick<Ticket, 'scope'>,
  language: VisitorLanguage,
): string {
  const words = TEXTS[language].validity;
  const count = entries === null ? words.unlimited : words.entries(entries);
  const first = formatDay(firstDay, language);
  if (scope?.slot) return `${count} ${words.on(first)} ${words.at(formatMinutes(scope.slot.minutes))}`;
  if (lastDay === null) return `${count} ${words.from(first)}`;
  return `${count} ${lastDay === firstDay ? words.on(first) : words.between(first, formatDay(lastDay, language))}`;
}
