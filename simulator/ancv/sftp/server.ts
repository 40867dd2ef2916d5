import { createHash } from 'node:crypto';
import { createServer } from 'node:net';
import ssh2, { type AuthContext, type Connection, type ParsedKey } from 'ssh2';
import { LOOPBACK_HOST, listenOnLoopback } from '../../loopback.ts';
import { answerRequests, type Depot } from './requests.ts';

export interface SftpOptions {
  /** A free one by default. */
  port?: number;
  /** A private key, in PEM or OpenSSH format. */
  hostKey?: string;
  /** A line of `authorized_keys`. The password works with or without it (§5.2.4.4). */
  authorizedKey?: string;
}

export interface SftpAccess {
  host: string;
  port: number;
  username: string;
  password: string;
  /** The host key's, as OpenSSH prints it. */
  fingerprint: string;
}

export interface SftpServer extends SftpAccess {
  close(): Promise<void>;
}

type Login = Pick<SftpAccess, 'username' | 'password'>;

export async function serveSftp(
  depot: Depot,
  login: Login,
  { port = 0, hostKey, authorizedKey }: SftpOptions & { hostKey: string },
): Promise<SftpServer> {
  const digest = createHash('sha256').update(parseKey(hostKey, 'host key').getPublicSSH()).digest('base64');
  const clientKey = authorizedKey === undefined ? undefined : parseKey(authorizedKey, 'authorised key');
  const ssh = new ssh2.Server({ hostKeys: [hostKey] }, (client) => {
    client.on('authentication', (attempt) => {
      if (isAllowed(attempt, login, clientKey)) attempt.accept();
      else attempt.reject(['password', 'publickey']);
    });
    serveClient(client, depot);
  });
  // ssh2's own listener cannot cut the connections that are still open when it closes.
  const listener = await listenOnLoopback(
    createServer({ noDelay: true }, (socket) => ssh.injectSocket(socket)),
    port,
  );
  return { ...listener, ...login, host: LOOPBACK_HOST, fingerprint: `SHA256:${digest.replace(/=+$/, '')}` };
}

function serveClient(client: Connection, depot: Depot): void {
  // A client that distrusts the host key hangs up, which ssh2 reports as an error.
  client.on('error', () => client.end());
  client.on('session', (acceptSession) => {
    acceptSession().on('sftp', (acceptSftp) => {
      const sftp = acceptSftp();
      sftp.on('error', () => client.end());
      // OpenSSH's client waits for the channel to close before it exits.
      sftp.on('end', () => sftp.end());
      answerRequests(sftp, depot);
    });
  });
}

function isAllowed(attempt: AuthContext, login: Login, clientKey: ParsedKey | undefined): boolean {
  if (attempt.username !== login.username) return false;
  if (attempt.method === 'password') return attempt.password === login.password;
  if (attempt.method !== 'publickey' || !clientKey?.getPublicSSH().equals(attempt.key.data)) return false;
  // Without a signature, the client only asks whether this key would do.
  const { blob, signature, hashAlgo } = attempt;
  return !signature || (blob !== undefined && clientKey.verify(blob, signature, hashAlgo) === true);
}

function parseKey(text: string, role: string): ParsedKey {
  const key = ssh2.utils.parseKey(text);
  if (key instanceof Error) throw new Error(`The ANCV simulator cannot read the ${role}.`, { cause: key });
  return key;
}
