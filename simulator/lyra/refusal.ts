/** Why the gateway turns a buyer away. The message is in French, for the page that shows it. */
export class PageRefusal extends Error {
  /** The same cause for a program to match, such as `invalid vads_amount` or `page expired`. */
  readonly reason: string;

  constructor(reason: string, message: string) {
    super(message);
    this.reason = reason;
  }
}
