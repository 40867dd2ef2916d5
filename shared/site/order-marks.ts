// An id that a site's terminal gives to a provider carries that terminal's mark, which is the start of its id at the
// hub. The hub thus knows whose order a notification is about, without ever having heard of that order.

const [START, END] = [8, 16];

export function markOfTerminal(terminal: string): string {
  return terminal.slice(0, END - START);
}

export function withMark(id: string, terminal: string): string {
  return id.slice(0, START) + markOfTerminal(terminal) + id.slice(END);
}

/** In an id that was never marked, these digits are random, and match no terminal. */
export function markIn(id: string): string {
  return id.slice(START, END);
}
