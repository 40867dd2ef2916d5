import type { Bench } from './bench.ts';
import { viewOf } from './view.ts';

/** Expiries happen only when the ledger is looked at, so an open panel keeps looking. */
const LOOK_EVERY_MS = 1000;

/** Server-sent events: the whole view at once, then again whenever it differs. */
export function streamViews(bench: Bench, onCommand: (listener: () => void) => () => void): Response {
  let stops: (() => void)[] = [];
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      let lastSent = '';
      const send = (): void => {
        const view = JSON.stringify(viewOf(bench));
        if (view !== lastSent) controller.enqueue(Buffer.from(`data: ${view}\n\n`));
        lastSent = view;
      };
      send();
      const timer = setInterval(send, LOOK_EVERY_MS).unref();
      stops = [
        () => clearInterval(timer),
        bench.ancv.onChange(send),
        bench.lyra.onChange(send),
        bench.cardTerminal.onChange(send),
        bench.printer.onChange(send),
        bench.mailbox.onChange(send),
        bench.turnstile.onChange(send),
        onCommand(send),
      ];
    },
    cancel() {
      for (const stop of stops) stop();
    },
  });
  return new Response(stream, { headers: { 'Content-Type': 'text/event-stream' } });
}
