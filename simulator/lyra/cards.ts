export interface Card {
  number: string;
  brand: string;
  /** Whether the bank asks for 3-D Secure. */
  enrolled: boolean;
  /** The issuer's answer: '00' accepts. */
  result: string;
}

const BRANDS = ['CB', 'MASTERCARD', 'MAESTRO', 'VISA_ELECTRON'];

/**
 * The table of §8, one number for each brand. The guide says only that two rows are accepted and two
 * refused; recorded traffic shows that the second is not enrolled.
 */
export const SCENARIOS = [
  {
    label: 'Paiement accepté',
    enrolled: true,
    result: '00',
    numbers: ['4970100000000014', '5970100300000018', '5000550000000029', '4917480000000008'],
  },
  {
    label: 'Paiement accepté, sans 3-D Secure',
    enrolled: false,
    result: '00',
    numbers: ['4970100000000055', '5970100300000067', '5000550000000052', '4917480000000057'],
  },
  {
    label: 'Paiement refusé par la banque',
    enrolled: true,
    result: '05',
    numbers: ['4970100000000063', '5970100300000075', '5000550000000060', '4917480000000065'],
  },
  {
    label: 'Paiement refusé, solde insuffisant',
    enrolled: true,
    result: '51',
    numbers: ['4970100000000071', '5970100300000083', '5000550000000078', '4917480000000073'],
  },
] as const;

export const TEST_CARDS = { accepted: SCENARIOS[0].numbers[0], refused: SCENARIOS[3].numbers[0] } as const;

/** Null when the text is no card number at all. A number outside the table is unknown to its issuer. */
export function readCard(typed: string): Card | null {
  const number = typed.replace(/\s/g, '');
  if (!/^\d{13,19}$/.test(number)) return null;
  for (const { enrolled, result, numbers } of SCENARIOS) {
    const brand = BRANDS.find((_, column) => numbers[column] === number);
    if (brand) return { number, brand, enrolled, result };
  }
  return { number, brand: 'CB', enrolled: false, result: '56' };
}

export function mask({ number }: Card): string {
  return number.slice(0, 6) + 'X'.repeat(number.length - 10) + number.slice(-4);
}
