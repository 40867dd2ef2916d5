import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chownSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { openSshRoot } from '../../scripts/test-tools.js';
import { freePort } from './ports.ts';
import { tempFolder } from './site.ts';

const ROOT = openSshRoot();
export const hasOpenSsh = ROOT !== undefined;

/** From version 9.8, sshd is several programs. */
const PARTS = { SshdSessionPath: 'sshd-session', SshdAuthPath: 'sshd-auth' };

/** An unpacked server is copied to where its user can read it. Returns its path, and the settings that it then needs. */
function programIn(home) {
  if (ROOT === '/') return { sshd: '/usr/sbin/sshd', settings: [] };
  function copy(folder, name) {
    copyFileSync(join(ROOT, folder, name), join(home, name));
    return join(home, name);
  }
  const settings = Object.entries(PARTS)
    .filter(([, name]) => existsSync(join(ROOT, 'usr/lib/openssh', name)))
    .map(([option, name]) => `${option} ${copy('usr/lib/openssh', name)}`);
  return { sshd: copy('usr/sbin', 'sshd'), settings };
}

/**
 * sshd serves the user that it runs as. In place of root, it gets an account that exists only in its folder,
 * through nss_wrapper, so that the test neither needs nor changes any of the system's.
 */
function serverUser(home) {
  if (process.getuid() !== 0) return { ...userInfo(), env: process.env };
  const [username, id] = ['journals', 61_000];
  const [passwd, group] = [join(home, 'passwd'), join(home, 'group')];
  writeFileSync(passwd, `${username}:*:${id}:${id}::${home}:/bin/sh\n`);
  writeFileSync(group, `${username}:*:${id}:\n`);
  const env = { LD_PRELOAD: 'libnss_wrapper.so', NSS_WRAPPER_PASSWD: passwd, NSS_WRAPPER_GROUP: group };
  return { username, uid: id, gid: id, env };
}

/** OpenSSH's own server on loopback, with its own keys, serving `root` by SFTP alone. */
export async function startOpenSsh(defer) {
  const home = tempFolder(defer);
  const [root, port, { username, uid, gid, env }] = [join(home, 'root'), await freePort(), serverUser(home)];
  const keygen = (...args) => execFileSync('ssh-keygen', args, { cwd: home, encoding: 'utf8' });
  function makeKey(name, type, passphrase = '') {
    for (const file of [name, `${name}.pub`]) rmSync(join(home, file), { force: true });
    keygen('-q', '-a', '1', '-t', type, '-N', passphrase, '-f', name);
  }
  mkdirSync(root);
  makeKey('client', 'ed25519', 'deux mots');
  const { sshd, settings } = programIn(home);
  const config = [
    ...settings,
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${home}/ed25519`,
    `HostKey ${home}/ecdsa`,
    `AuthorizedKeysFile ${home}/client.pub`,
    `Subsystem sftp internal-sftp -d ${root}`,
    'AuthenticationMethods publickey',
    'DisableForwarding yes',
    'StrictModes no',
    'PidFile none',
    'LogLevel VERBOSE',
  ];
  writeFileSync(join(home, 'config'), config.join('\n'));

  let stop = async () => {};
  defer(() => stop());
  const server = {
    root,
    log: '',
    account: { host: '127.0.0.1', port, username },
    secrets: { privateKey: readFileSync(join(home, 'client'), 'utf8'), passphrase: 'deux mots' },
    /** The whole line that `ssh-keygen -l` prints. */
    keyLine: (type = 'ed25519') => keygen('-l', '-f', `${type}.pub`).trim(),
    fingerprint: (type) => server.keyLine(type).split(' ')[1],
    /** Hands the server's user what has been written for it. */
    share() {
      for (const name of ['', ...readdirSync(home, { recursive: true })])
        chownSync(join(home, name), uid, gid);
    },
    async restartWithNewKeys() {
      await stop();
      for (const type of ['ed25519', 'ecdsa']) makeKey(type, type);
      server.share();
      server.log = '';
      const child = spawn(sshd, ['-D', '-e', '-f', join(home, 'config')], {
        uid,
        gid,
        env,
        cwd: home,
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      const ended = once(child, 'exit');
      stop = () => child.kill() && ended;
      await new Promise((resolve, reject) => {
        child.stderr.on('data', (text) => {
          server.log += text;
          if (server.log.includes('cannot be preloaded'))
            reject(
              new Error('As root, this test needs the package libnss-wrapper, which npm test installs.'),
            );
          if (server.log.includes('Server listening')) resolve();
        });
        ended.then(() => reject(new Error(`sshd ended: ${server.log}`)), reject);
      });
    },
  };
  await server.restartWithNewKeys();
  return server;
}
