/** A late call can make the hub date a movement this much after it happened. */
const MARGIN_MS = 3 * 60_000;

function countOf(movements) {
  const inside = new Map();
  let [present, total] = [0, 0];
  for (const { way, ticketId, heads } of movements) {
    if (way === 'correction') present = heads;
    else if (way !== 'exit') {
      present += heads;
      if (way !== 'return') total += heads;
      inside.set(ticketId, (inside.get(ticketId) ?? 0) + heads);
    } else if (ticketId === null) present -= Math.min(heads, present);
    else if (inside.has(ticketId)) {
      const leaving = Math.min(heads, inside.get(ticketId));
      inside.set(ticketId, inside.get(ticketId) - leaving);
      present -= Math.min(leaving, present);
    }
  }
  return { present, total };
}

/** The hub has every movement, and each day's count is its entries less its exits, since the last correction. */
export function* headCountsAddUp({ hub, terminals }) {
  const atHub = new Map(hub.movements.map((movement) => [movement.id, movement]));
  for (const { name, movements } of terminals)
    for (const { id, way, unwalked } of movements) {
      if (atHub.get(id)?.way !== way || !atHub.get(id).confirmed)
        yield `the hub lacks the ${way} ${id} of ${name}`;
      else if (unwalked && !atHub.get(id).unwalked)
        yield `the ${way} ${id} was given back, and counts at the hub`;
    }
  for (const { id, way, confirmed } of hub.movements) if (!confirmed) yield `the ${way} ${id} is still held`;

  for (const [day, movements] of Map.groupBy(hub.movements, ({ day }) => day)) {
    const expected = countOf(movements.filter(({ unwalked }) => !unwalked));
    const { present, total } = hub.headCounts.find((count) => count.day === day) ?? {};
    if (present !== expected.present || total !== expected.total)
      yield `day ${day} has ${present} inside of ${total}, and ${expected.present} of ${expected.total} by its movements`;
  }
}

/**
 * A zone passes its limit only by a gate that decides alone, or on staff's word. So those whom gates let in online, and
 * who are surely still inside, never number more than the limit.
 */
export function* limitHolds({ hub, entries, easings, givenBack, restores, limit }) {
  const days = new Map(hub.movements.map(({ id, day }) => [id, day]));
  const granted = entries.filter(({ id, online }) => online && days.has(id) && !givenBack.has(id));
  const doubts = [...easings, ...restores.map(({ at }) => ({ ticketId: null, at }))];
  const withLeaving = granted.map((entry) => {
    const own = doubts.filter(
      ({ ticketId, at }) =>
        (ticketId ?? entry.ticketId) === entry.ticketId && at >= entry.askedAt - MARGIN_MS,
    );
    return { ...entry, mayLeaveAt: Math.min(...own.map(({ at }) => at)) };
  });
  for (const { id, terminal, madeAt } of granted) {
    const inside = withLeaving.filter(
      (each) => days.get(each.id) === days.get(id) && each.madeAt <= madeAt && madeAt < each.mayLeaveAt,
    );
    if (inside.length > limit)
      yield `${terminal} let in ${id} online, which made ${inside.length} in a zone of ${limit}`;
  }
}
