import { Refusal } from '../../../shared/refusal.ts';
import { askHub } from '../../app/site.ts';
import type { DataFolder } from '../../office/set-up/data-folder.ts';
import { loadMembership } from '../../site/membership.ts';
import { lastPosted } from '../../site/outbox.ts';
import type { Finding } from './doctor-cards.ts';
import { causeOf } from './one-command.ts';

export async function site(folder: DataFolder): Promise<Finding> {
  const { home, addresses, refusal, taken } = loadMembership(folder.store);
  const where = home ? 'in this folder' : `at ${addresses.join(' or ')}`;
  try {
    if (refusal) throw new Refusal(refusal);
    const { conflicts } = await askHub(folder, 'status', {});
    const facts = `Facts waiting to be sent: ${lastPosted(folder.store) - taken}. Conflicts to check: ${conflicts.length}.`;
    return { status: conflicts.length > 0 ? 'warning' : 'ok', message: `The hub ${where} answers. ${facts}` };
  } catch (error) {
    return { status: 'failed', message: `${causeOf(error)} (The hub is ${where}.)` };
  }
}
