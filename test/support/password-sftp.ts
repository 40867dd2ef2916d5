import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import ssh2 from 'ssh2';

const { OK, EOF, NO_SUCH_FILE, PERMISSION_DENIED } = ssh2.utils.sftp.STATUS_CODE;
const FOLDER = 'upload/refunds_journal';
export const PASSWORD = ' un mot; de passe ';

/** A small server with one folder. A file has a `name` and a `text`, and may have a false `size`, or a `fault`. */
export async function startPasswordSftp(defer, files, method = 'password') {
  const seen = { logins: 0, opened: [] };
  const clients = new Set();

  function serve(sftp, client) {
    let listed = false;
    sftp.on('OPENDIR', (id, path) =>
      path === FOLDER ? sftp.handle(id, Buffer.from(path)) : sftp.status(id, NO_SUCH_FILE),
    );
    sftp.on('READDIR', (id) => {
      const entries = files.map(({ name, text, size = Buffer.byteLength(text) }) => ({
        filename: name,
        longname: name,
        attrs: { mode: 0o100644, size, atime: 1, mtime: 1 },
      }));
      if (listed || entries.length === 0) sftp.status(id, EOF);
      else sftp.name(id, entries);
      listed = true;
    });
    sftp.on('OPEN', (id, path) => {
      const index = files.findIndex(({ name }) => `${FOLDER}/${name}` === path);
      const { name, fault } = files[index];
      seen.opened.push(name);
      if (fault === 'denied') sftp.status(id, PERMISSION_DENIED);
      else if (fault === 'drop') client.end();
      else if (fault !== 'silence') sftp.handle(id, Buffer.from([index]));
    });
    sftp.on('READ', (id, [index], offset, length) => {
      const chunk = Buffer.from(files[index].text).subarray(offset, offset + length);
      if (chunk.length > 0) sftp.data(id, chunk);
      else sftp.status(id, EOF);
    });
    sftp.on('CLOSE', (id) => sftp.status(id, OK));
  }

  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'prime256v1' });
  const hostKeys = [privateKey.export({ type: 'sec1', format: 'pem' })];
  const server = new ssh2.Server({ hostKeys }, (client) => {
    clients.add(client);
    client.on('error', () => {});
    client.on('authentication', (request) => {
      seen.logins += 1;
      const check = (password) => (password === PASSWORD ? request.accept() : request.reject([method]));
      if (request.method !== method) request.reject([method]);
      else if (method === 'password') check(request.password);
      else request.prompt('Password:', ([answer]) => check(answer));
    });
    client.on('session', (accept) => accept().on('sftp', (open) => serve(open(), client)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  function stop() {
    server.close();
    for (const client of clients) client.end();
  }
  defer(stop);
  return { seen, stop, account: { host: '127.0.0.1', port: server.address().port, username: 'piscine' } };
}
