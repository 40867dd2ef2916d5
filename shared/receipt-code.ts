// The QR code that finds a sale again from its receipt. Like a ticket's, it has only digits, which no keyboard layout
// can spoil: 72, then the first 8 bytes of the sale's id.

const FORMAT = '72';
const HEX_DIGITS = 16;

export function receiptCode(saleId: string): string {
  return FORMAT + String(BigInt(`0x${saleId.slice(0, HEX_DIGITS)}`)).padStart(20, '0');
}

/** The start of the sale's id, or null for any other text. */
export function readReceiptCode(text: string): string | null {
  return /^72\d{20}$/.test(text)
    ? BigInt(text.slice(FORMAT.length)).toString(16).padStart(HEX_DIGITS, '0')
    : null;
}
