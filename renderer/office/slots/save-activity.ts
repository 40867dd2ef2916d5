import type { Activity } from '../../../shared/activity.ts';
import { asRead } from '../../../shared/contract/as-read.ts';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { askAside } from '../../core/connection.ts';

export interface Kept {
  id: string;
  activity: Activity;
}

/** Saves a change to an activity, unless another manager has changed it since it was shown. */
export function saveChange({ id, activity }: Kept, changed: Activity): Promise<Reply> {
  return askAside('activity.save', { id, activity: changed, read: asRead(activity) });
}
