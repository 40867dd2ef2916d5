import type { PrinterListener, PrinterSimulator } from './index.ts';

/** A printer that is off refuses connections, and comes back at the same address. */
export interface PowerSwitch {
  address: string;
  isOn(): boolean;
  turn(on: boolean): Promise<void>;
  close(): Promise<void>;
}

export async function plugIn(printer: PrinterSimulator, wantedPort = 0): Promise<PowerSwitch> {
  let listener: PrinterListener | undefined = await printer.listen(wantedPort);
  const { port, address } = listener;
  let lastTurn = Promise.resolve();

  async function apply(on: boolean): Promise<void> {
    if (on) listener ??= await printer.listen(port);
    else {
      await listener?.close();
      listener = undefined;
    }
  }

  /** Turns wait for one another, or a double click would bind the port twice. */
  function turn(on: boolean): Promise<void> {
    lastTurn = lastTurn.catch(() => {}).then(() => apply(on));
    return lastTurn;
  }

  return { address, isOn: () => listener !== undefined, turn, close: () => turn(false) };
}
