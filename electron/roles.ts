import type { Role } from '../shared/contract/command.ts';
import type { Views } from '../shared/contract/views.ts';

/** Screens that face the public are told only what they show. Staff's are told everything. */
const PUBLIC_VIEWS: Partial<Record<Role, string[]>> = {
  kiosk: ['firstRun', 'terminal', 'kiosk'],
  display: ['firstRun', 'terminal', 'till'],
};

export function visibleTo(role: Role, views: Partial<Views>): Partial<Views> {
  const names = PUBLIC_VIEWS[role];
  return names ? Object.fromEntries(Object.entries(views).filter(([name]) => names.includes(name))) : views;
}
