/** What a site can turn on. Each stays out of sight until then, and each has its rules in the hub. */
export const FEATURES = [
  'zones',
  'slots',
  'cards',
  'tenders',
  'stock',
  'promotions',
  'groups',
  'regie',
  'attendance',
  'shop',
] as const;
export type Feature = (typeof FEATURES)[number];
