// The addresses at which a terminal reaches its devices.

export interface SerialAddress {
  kind: 'serial';
  path: string;
  baudRate: number;
}

/** A printer that Guichet talks to by itself. */
export type DirectAddress =
  { kind: 'tcp'; host: string; port: number } | SerialAddress | { kind: 'file'; path: string };

/** `system` is a printer that is installed in Windows or CUPS, by its name there. */
export type PrinterAddress = DirectAddress | { kind: 'system'; name: string };

/** Who draws our own QR codes: the printer, or Guichet. */
export type QrMode = 'native' | 'image';

/** A relay board: Modbus TCP on the network, or LCUS on a USB serial port. */
export type RelayAddress = Extract<DirectAddress, { kind: 'tcp' | 'serial' }>;

/** Relays and inputs are numbered from 1, as on the board. */
export interface TurnstileSettings {
  address: RelayAddress;
  entryRelay: number;
  exitRelay?: number | undefined;
  /** The contacts that report a passage. */
  entryInput?: number | undefined;
  exitInput?: number | undefined;
  restsClosed: boolean;
  /** How long someone has to walk through, before their entry is given back. */
  waitSeconds: number;
  unit: number;
}
