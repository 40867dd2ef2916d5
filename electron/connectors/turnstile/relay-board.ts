/** Makers ask for at least 100 ms. */
export const PULSE_MS = 300;

/** An open link to a relay board. Each call rejects if the board does not answer, and the link is then of no more use. */
export interface RelayBoard {
  /** Closes a relay's contact for a moment. After a rejection, nobody knows whether it did. */
  pulse(relay: number): Promise<void>;
  /** Opens a relay's contact. It is safe to repeat. */
  release(relay: number): Promise<void>;
  /** Checks that the board is there, and gives its first `count` inputs, or null if it has none. */
  inputs(count: number): Promise<boolean[] | null>;
  isOpen(): boolean;
  close(): Promise<void>;
}
