/** How many transaction ids there are: six letters or digits, of which the first is not 9. */
export const TRANS_IDS = 35n * 36n ** 5n;

const DIGITS = '0123456789';
const LETTERS = 'ghijklmnop';

/** Lyra refuses an order's id that looks like a card's number, so our ids go there with no digit. */
export function inLetters(id: string): string {
  return id.replace(/\d/g, (digit) => LETTERS.charAt(Number(digit)));
}

/** The id that ends the name of an order, a subscription or a saved card. */
export function attemptIdOf(orderId: string): string {
  return orderId
    .slice(orderId.lastIndexOf('-') + 1)
    .replace(/[g-p]/g, (letter) => DIGITS.charAt(LETTERS.indexOf(letter)));
}
