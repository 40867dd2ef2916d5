import { buffer } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { createChanges } from '../changes.ts';
import { LOOPBACK_HOST, listenOnLoopback } from '../loopback.ts';

export interface ReceivedMail extends Email {
  /** From 1, in the order of arrival. */
  number: number;
  /** Whom the server was asked to deliver to, whatever the headers say. */
  recipients: string[];
}

/** `down` turns each caller away. `silent` takes the connection, and never says a word. */
export type MailboxCondition = 'up' | 'down' | 'silent';

export interface MailboxAccess {
  host: string;
  port: number;
  security: 'none';
  user: string;
  password: string;
}

/** One SMTP server that keeps every address's mail, and passes nothing on. */
export interface Mailbox {
  listen(port?: number): Promise<MailboxAccess & { close(): Promise<void> }>;
  /** Oldest first. */
  mails(): ReceivedMail[];
  /** How many connections it has had, whatever came of them. */
  calls(): number;
  condition(): MailboxCondition;
  set(condition: MailboxCondition): void;
  onChange(listener: () => void): () => void;
}

const LOGIN = { user: 'caisse', password: 'example mail password' };
const MAILS_KEPT = 200;
const MAIL_MAX_BYTES = 10_000_000;

function refusal(responseCode: number, message: string): Error {
  return Object.assign(new Error(message), { responseCode });
}

/** RFC 2606 keeps this domain for addresses that cannot exist. */
function checkAddress({ address }: { address: string }, done: (error?: Error) => void): void {
  done(address.endsWith('.invalid') ? refusal(550, `No such mailbox: ${address}`) : undefined);
}

export function createMailbox(): Mailbox {
  const changes = createChanges();
  const mails: ReceivedMail[] = [];
  let condition: MailboxCondition = 'up';
  let calls = 0;

  async function keep(raw: Buffer, recipients: string[]): Promise<void> {
    const mail = await PostalMime.parse(raw);
    if (mails.push({ ...mail, recipients, number: (mails.at(-1)?.number ?? 0) + 1 }) > MAILS_KEPT)
      mails.shift();
    changes.announce();
  }

  function createServer(): SMTPServer {
    return new SMTPServer({
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      disableReverseLookup: true,
      size: MAIL_MAX_BYTES,
      onConnect(_session, done) {
        calls += 1;
        if (condition !== 'silent') done(condition === 'down' ? refusal(421, 'Try again later') : undefined);
      },
      onAuth({ username, password }, _session, done) {
        if (username === LOGIN.user && password === LOGIN.password) done(null, { user: username });
        else done(refusal(535, 'Wrong user name or password'));
      },
      onMailFrom: (address, _session, done) => checkAddress(address, done),
      onRcptTo: (address, _session, done) => checkAddress(address, done),
      onData(stream, { envelope }, done) {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        buffer(stream)
          .then((raw) => keep(raw, recipients))
          .then(() => done(), done);
      },
    });
  }

  return {
    async listen(port = 0) {
      const smtp = createServer();
      // A caller that hangs up is no fault of the server's.
      smtp.on('error', () => {});
      const listener = await listenOnLoopback(smtp.server, port);
      return { ...listener, ...LOGIN, host: LOOPBACK_HOST, security: 'none' };
    },
    mails: () => [...mails],
    calls: () => calls,
    condition: () => condition,
    set(next) {
      condition = next;
    },
    onChange: changes.subscribe,
  };
}
