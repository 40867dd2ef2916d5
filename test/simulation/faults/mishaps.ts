import { DAY, HOUR, MINUTE, SECOND } from '../timeline.ts';

const LONGEST_OUTAGE_MS = 10 * MINUTE;

/** Draws the faults that last. They begin within seconds, so most fall within the next customer's payment. */
export function planMishaps(world, terminal) {
  const { time, random, suffers, outages, printer } = world;

  function forAWhile(begin, end) {
    const inMs = random.between(0, 6 * SECOND);
    time.after(inMs, begin);
    time.after(inMs + random.between(5 * SECOND, random.pick([MINUTE, LONGEST_OUTAGE_MS])), end);
  }

  for (const part of ['ancv', 'lyra', 'card terminal', ...(world.hasPrinter ? ['printer'] : [])]) {
    if (suffers(`outage: ${part}`, 0.008))
      forAWhile(
        () => outages.add(part),
        () => outages.delete(part),
      );
  }
  if (world.hasPrinter && suffers('printer: cover open', 0.008))
    forAWhile(
      () => printer.set({ coverOpen: true }),
      () => printer.set({ coverOpen: false }),
    );

  for (const [direction, sign] of Object.entries({ forward: 1, back: -1 })) {
    if (!suffers(`clock jumps ${direction}, then is corrected`, 0.006)) continue;
    const jumpMs = sign * random.between(MINUTE, random.pick([15 * MINUTE, 2 * HOUR, DAY]));
    forAWhile(
      () => (terminal.skewMs += jumpMs),
      () => (terminal.skewMs -= jumpMs),
    );
  }

  if (suffers('switched off for hours, within a sale', 0.002))
    time.after(random.between(0, 6 * SECOND), () => {
      const forMs = random.between(HOUR, 14 * HOUR);
      world.witness.blackouts.push([time.now(), time.now() + forMs]);
      terminal.switchOff(forMs);
    });
}

const parisTime = new Intl.DateTimeFormat('en-GB', { timeZone: 'Europe/Paris', timeStyle: 'medium' });

/** Lets the evening go by, so that the next customer pays across midnight. */
export async function waitForMidnight({ time, random, count }, terminal) {
  const [hours, minutes, seconds] = parisTime.format(time.now()).split(':').map(Number);
  const at = time.now() + DAY - (hours * HOUR + minutes * MINUTE + (seconds + random.between(1, 4)) * SECOND);
  for (let strideMs = MINUTE; time.now() < at; strideMs = Math.min(2 * strideMs, 2 * HOUR))
    await terminal.doze(Math.min(strideMs, at - time.now()));
  count('Faults', 'midnight within a sale');
}
