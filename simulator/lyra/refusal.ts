import type { Fields } from './records.ts';

/** Why the gateway turns a buyer away. The message is in French, for the page that shows it. */
export class PageRefusal extends Error {
  /** The same cause for a program to match, such as `invalid vads_amount` or `page expired`. */
  readonly reason: string;

  constructor(reason: string, message: string) {
    super(message);
    this.reason = reason;
  }
}

export function requireField(fields: Fields, name: string): void {
  if (!fields[name]) throw new PageRefusal(`missing ${name}`, `Le champ ${name} est obligatoire.`);
}

export function invalidField(name: string, complaint: string): PageRefusal {
  return new PageRefusal(`invalid ${name}`, `Le champ ${name} ${complaint}.`);
}
