import { z } from 'zod';
import { isWindowsPrinterPort } from '../../../shared/contract/settings-form.ts';
import { parsePrinterAddress, parseSerialAddress } from '../../connectors/ports/address.ts';
import { flag, named, optional, read, text, within } from './fields.ts';
import { picture } from './kiosk-config.ts';

// The sections of the configuration file that concern the printer and the scanner.

export function address<Address>(
  parse: (text: string) => Address | null,
  example: string,
): z.ZodType<Address> {
  return read(text(300), (typed) => {
    const parsed = parse(typed);
    if (parsed === null) throw new Error(`is not an address, such as ${example}`);
    return parsed;
  });
}

export const WINDOWS_PORT_ADVICE =
  'is a port that only Windows itself can print to: choose the printer by its name in « Réglages », or write system://NAME with the name that Windows shows';

function printerAddress(typed: string): ReturnType<typeof parsePrinterAddress> {
  if (isWindowsPrinterPort(typed)) throw new Error(WINDOWS_PORT_ADVICE);
  return parsePrinterAddress(typed);
}

export const printer = z.strictObject({
  address: address(printerAddress, 'tcp://192.168.1.50:9100 or system://NAME'),
  columns: optional(within(24, 64), 48),
  drawer: optional(flag, true),
  receipts: optional(named(['required', 'always']), 'required'),
  qr: optional(named(['native', 'image']), undefined),
  logo: picture,
  footer: optional(text(300), undefined),
});

export const scanner = z.strictObject({ address: address(parseSerialAddress, 'serial:///dev/ttyACM0') });
