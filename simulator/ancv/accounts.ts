export interface Account {
  /** Eleven digits, the last being a Luhn key. */
  id: string;
  email: string;
  label: string;
  /** In cents. */
  balance: number;
  /** False when the holder has enrolled no phone. */
  hasDevice?: boolean;
}

export const ACCOUNTS = {
  rich: { id: '10001001576', email: 'principal@example.org', label: 'Compte principal', balance: 25_000 },
  second: { id: '10001001584', email: 'second@example.org', label: 'Second compte', balance: 12_000 },
  low: { id: '10001001592', email: 'petit-solde@example.org', label: 'Petit solde', balance: 1250 },
  empty: { id: '10001001600', email: 'vide@example.org', label: 'Compte vide', balance: 0 },
  noDevice: {
    id: '10001001618',
    email: 'sans-appareil@example.org',
    label: 'Sans appareil',
    balance: 10_000,
    hasDevice: false,
  },
} as const satisfies Record<string, Account>;

/** Stands for all the customers of a long history. The panel does not offer it, and the others keep their balances. */
export const CROWD: Account = {
  id: '10001001634',
  email: 'clientele@example.org',
  label: 'Clientèle',
  balance: 100_000_000,
};

export function findAccount(accounts: readonly Account[], idOrEmail: string): Account | undefined {
  const wanted = idOrEmail.toLowerCase();
  return accounts.find(({ id, email }) => id === wanted || email.toLowerCase() === wanted);
}
