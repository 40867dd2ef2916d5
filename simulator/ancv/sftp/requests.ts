import ssh2, { type Attributes, type FileEntry, type SFTPWrapper } from 'ssh2';
import type { JournalFile } from '../settlement/journal-files.ts';
import { absolute, attributesOf, entriesOf, entry, findFile, isFolder } from './tree.ts';

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;
/** Keeps a reply well within one packet, and makes a client ask again as a real server does. */
const ENTRIES_PER_REPLY = 50;
const CHANGING_EXTENSIONS = /rename|link|setstat|copy/;

export interface SftpWrite {
  /** The protocol's name for it, such as `REMOVE`, or an extension's. */
  request: string;
  path?: string;
}

export interface Depot {
  files(): JournalFile[];
  onWrite(write: SftpWrite): void;
}

type Opened = { path: string; attrs: Attributes } & (
  | { kind: 'file'; content: Buffer }
  | { kind: 'folder'; unread: FileEntry[] }
);

/** The real account may delete and rename (§5.2.4.2). This one may not, to show that the till never tries. */
export function answerRequests(sftp: SFTPWrapper, depot: Depot): void {
  const handles = new Map<string, Opened>();
  let serial = 0;

  function open(id: number, opened: Opened): void {
    const handle = String(serial++);
    handles.set(handle, opened);
    sftp.handle(id, Buffer.from(handle));
  }

  function refuse(id: number, write: SftpWrite): void {
    depot.onWrite(write);
    sftp.status(id, STATUS_CODE.PERMISSION_DENIED);
  }

  function stat(id: number, asked: string): void {
    const path = absolute(asked);
    const file = findFile(depot.files(), path);
    if (file || isFolder(path)) sftp.attrs(id, attributesOf(file));
    else sftp.status(id, STATUS_CODE.NO_SUCH_FILE);
  }

  sftp.on('STAT', stat);
  sftp.on('LSTAT', stat);
  sftp.on('REALPATH', (id, asked) => sftp.name(id, [entry(absolute(asked), attributesOf())]));
  sftp.on('OPENDIR', (id, asked) => {
    const path = absolute(asked);
    if (!isFolder(path)) return sftp.status(id, STATUS_CODE.NO_SUCH_FILE);
    open(id, { kind: 'folder', path, attrs: attributesOf(), unread: entriesOf(depot.files(), path) });
  });
  sftp.on('READDIR', (id, handle) => {
    const opened = handles.get(String(handle));
    if (opened?.kind !== 'folder') return sftp.status(id, STATUS_CODE.FAILURE);
    if (opened.unread.length === 0) return sftp.status(id, STATUS_CODE.EOF);
    sftp.name(id, opened.unread.splice(0, ENTRIES_PER_REPLY));
  });
  sftp.on('OPEN', (id, asked, flags) => {
    const path = absolute(asked);
    if (flags & ~OPEN_MODE.READ) return refuse(id, { request: 'OPEN', path });
    const file = findFile(depot.files(), path);
    if (!file) return sftp.status(id, isFolder(path) ? STATUS_CODE.FAILURE : STATUS_CODE.NO_SUCH_FILE);
    open(id, { kind: 'file', path, attrs: attributesOf(file), content: Buffer.from(file.read()) });
  });
  sftp.on('READ', (id, handle, offset, length) => {
    const opened = handles.get(String(handle));
    if (opened?.kind !== 'file') return sftp.status(id, STATUS_CODE.FAILURE);
    if (offset >= opened.content.length) return sftp.status(id, STATUS_CODE.EOF);
    sftp.data(id, opened.content.subarray(offset, offset + length));
  });
  sftp.on('FSTAT', (id, handle) => {
    const opened = handles.get(String(handle));
    if (opened) sftp.attrs(id, opened.attrs);
    else sftp.status(id, STATUS_CODE.FAILURE);
  });
  sftp.on('CLOSE', (id, handle) =>
    sftp.status(id, handles.delete(String(handle)) ? STATUS_CODE.OK : STATUS_CODE.FAILURE),
  );

  for (const request of ['REMOVE', 'RENAME', 'MKDIR', 'RMDIR', 'SETSTAT', 'SYMLINK']) {
    sftp.on(request, (id: number, path: string) => refuse(id, { request, path: absolute(path) }));
  }
  for (const request of ['WRITE', 'FSETSTAT']) {
    sftp.on(request, (id: number, handle: Buffer) =>
      refuse(id, { request, path: handles.get(String(handle))?.path }),
    );
  }
  sftp.on('EXTENDED', (id, request) => {
    if (CHANGING_EXTENSIONS.test(request)) refuse(id, { request });
    else sftp.status(id, STATUS_CODE.OP_UNSUPPORTED);
  });
}
