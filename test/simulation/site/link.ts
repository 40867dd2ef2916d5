import { MINUTE, SECOND } from '../timeline.ts';

const FAULT_RATE = 0.01;

/** A terminal's way to the hub. A request that has left goes on, whatever becomes of its sender. */
export function faultyLink(site, post, life) {
  const { time, random, suffers, hub, witness } = site;
  const silence = () => new Promise(() => {});
  const refusal = () => Promise.reject(new Error('The link is down.'));
  const lateness = () =>
    random.between(200, random.pick([3 * SECOND, 3 * SECOND, 15 * SECOND, 15 * SECOND, 2 * MINUTE]));

  /** One way of a call. Most arrive at once, and some after those that left later. */
  async function cross(what) {
    if (post.cut) return post.cut === 'refusing' ? refusal() : silence();
    if (post.holdsHub) return;
    if (suffers(`site: ${what} lost`, FAULT_RATE)) {
      witness.noteTrouble(post);
      return random.pick([refusal, silence])();
    }
    if (suffers(`site: ${what} delayed`, FAULT_RATE)) {
      const delayMs = lateness();
      witness.noteTrouble(post, delayMs);
      return time.delay(delayMs);
    }
    if (random.chance(0.4)) await time.delay(random.between(1, 100));
  }

  async function deliver(request, sentAt) {
    const reply = await hub.serve(request);
    witness.noteServed(post, request.path, sentAt);
    if (request.path.endsWith('/slot.hold') && reply.status === 200)
      witness.noteHeld(JSON.parse(request.body).input);
    return reply;
  }

  async function travel(request) {
    const sentAt = time.now();
    await cross('request');
    if (!post.holdsHub && suffers('site: request repeated', 2 * FAULT_RATE))
      time.after(random.pick([0, lateness()]), () => deliver(request, sentAt).catch(() => {}));
    const reply = await deliver(request, sentAt);
    life.survives('during a call');
    await cross('reply');
    if (!life.isOver()) witness.noteAnswered(post, request.path);
    return reply;
  }

  return (request) =>
    new Promise((resolve, reject) => {
      const unlessDead = (settle) => (result) => life.isOver() || settle(result);
      if (life.survives('before a call')) travel(request).then(unlessDead(resolve), unlessDead(reject));
    });
}
