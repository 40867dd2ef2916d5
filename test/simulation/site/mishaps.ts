import { planMishaps } from '../faults/mishaps.ts';
import { DAY, MINUTE, SECOND } from '../timeline.ts';
import { refillFromOwnTerminal } from './hub.ts';
import { backUpHub, backUpTerminal, restoreHub, restoreTerminal, vouchIfRefused } from './restores.ts';

export function mendLink({ witness }, post) {
  post.cut = null;
  witness.noteTrouble(post);
}

export function cutLink(site, post, forMs) {
  post.cut = site.random.pick(['refusing', 'silent']);
  site.time.after(forMs, () => mendLink(site, post));
}

/** Draws what befalls one terminal, and the hub, in the next few seconds. */
export async function strikeSite(site) {
  const { random, suffers, posts } = site;
  const post = random.pick(posts);
  if (random.chance(0.5)) planMishaps(post, post.terminal);
  if (!post.cut && !post.holdsHub) {
    if (suffers('site: link cut for seconds or minutes', 0.03))
      cutLink(site, post, random.between(SECOND, random.pick([20 * SECOND, 4 * MINUTE])));
    else if (suffers('site: link cut for days', 0.002)) cutLink(site, post, random.between(DAY, 3 * DAY));
  }

  if (random.chance(0.25)) backUpTerminal(site, post);
  if (random.chance(0.06)) backUpHub(site);
  if (site.hubBackupAt && suffers('restore: the hub’s file is put back', 0.012)) await restoreHub(site);
  if (post.backupAt && suffers('restore: a terminal’s backup', 0.008))
    await restoreTerminal(site, post, false);
  if (post.backupAt && suffers('restore: a terminal’s folder is put back', 0.02)) {
    // A machine that is being repaired often comes back before its cable.
    if (!post.cut && !post.holdsHub && random.chance(0.5))
      cutLink(site, post, random.between(10 * SECOND, 3 * MINUTE));
    await restoreTerminal(site, post, true);
  }
  if (random.chance(0.3)) await vouchIfRefused(site, post);
  await refillFromOwnTerminal(site);
}
