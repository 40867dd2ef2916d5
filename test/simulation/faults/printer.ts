/** The cable to the printer, which can break, or the roll end, within a job. */
export function printerLink({ printer, random, suffers, outages, time }, life) {
  return async () => {
    if (outages.has('printer')) throw new Error('it does not answer');
    const feed = printer.openLink();
    return {
      async write(bytes) {
        await life.reach('while printing');
        if (suffers('printer: link cut within a job', 0.02)) {
          feed(bytes.subarray(0, random.between(0, 40)));
          throw new Error('it closed the connection');
        }
        if (suffers('printer: roll ends within a job', 0.005)) {
          printer.set({ paper: 'out' });
          time.after(random.between(5000, 300_000), () => printer.set({ paper: 'ok' }));
        }
        feed(bytes);
        await life.reach('while printing');
      },
      ask: async (query) => (life.isOver() ? new Promise(() => {}) : (feed(query).at(-1) ?? null)),
      async close() {},
    };
  };
}
