const byTicket = (entries) => Map.groupBy(entries, ({ ticketId }) => ticketId);
const excessOf = (entries = []) => Math.max(0, entries.length - (entries[0]?.limit ?? Infinity));

/** Whether the hub, or that terminal, was restored within those times. */
function wasRestored(restores, name, from, until = Infinity) {
  return restores.some(
    ({ terminal, at }) => (terminal === null || terminal === name) && at >= from && at <= until,
  );
}

/** Every entry is recorded, and each one too many is listed. So is one made on a ticket that the hub knew refunded. */
export function* doubleEntriesListed({ everDone, stillKnown, conflicts, hub, entries, restores, givenBack }) {
  const recorded = new Set(hub.entries.filter(({ confirmed }) => confirmed).map(({ id }) => id));
  for (const { id } of stillKnown.entries) if (!recorded.has(id)) yield `the hub lacks the entry ${id}`;

  const listed = (ticketId, kinds) =>
    conflicts.filter(({ kind, id }) => kinds.includes(kind) && id.includes(ticketId)).length;
  // A restore can forget that an entry was not walked, and leave its line withdrawn.
  for (const [ticketId, uses] of byTicket(stillKnown.entries.filter(({ id }) => !givenBack.has(id))))
    if (excessOf(uses) > listed(ticketId, ['double-entry']))
      yield `${ticketId}: ${excessOf(uses)} entries too many, and ${listed(ticketId, ['double-entry'])} listed`;
  for (const [ticketId, uses] of byTicket(everDone.entries))
    if (excessOf(uses) === 0 && listed(ticketId, ['double-entry']) > 0)
      yield `${ticketId} is listed as used twice, and was not`;

  for (const { id, ticketId, terminal, askedAt } of entries.filter(({ refundedAtHub }) => refundedAtHub)) {
    const isListed = listed(ticketId, ['double-entry', 'refunded-entry']) > 0;
    if (recorded.has(id) && !givenBack.has(id) && !isListed && !wasRestored(restores, null, askedAt))
      yield `${ticketId} was refunded, then admitted at ${terminal}, and is not listed`;
  }
}

/**
 * A gate that is online lets nobody in on a ticket that is refunded or spent. It must know of the entries that had
 * reached the hub, and of all those made online, however close.
 */
export function* noDoubleEntryOnline({ entries, restores, givenBack, excuse }) {
  for (const [ticketId, uses] of byTicket(entries)) {
    for (const [index, { online, terminal, limit, atHub, refundedAtHub, madeAt }] of uses.entries()) {
      if (!online) continue;
      if (refundedAtHub) yield `${ticketId} was refunded, and ${terminal} admitted it online`;
      const earlier = uses
        .slice(0, index)
        .filter((each) => !givenBack.has(each.id) && (each.online || atHub.includes(each.id)));
      if (earlier.length < (limit ?? Infinity)) continue;
      const remembered = earlier.filter(
        (each) => atHub.includes(each.id) || !wasRestored(restores, each.terminal, each.askedAt, madeAt),
      );
      if (remembered.length < limit) excuse('an entry too many, online: the hub had forgotten the first');
      else yield `${ticketId} had its ${limit} entries, and ${terminal} admitted it online`;
    }
  }
}
