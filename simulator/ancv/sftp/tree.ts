import { posix } from 'node:path';
import type { Attributes, FileEntry } from 'ssh2';
import { JOURNAL_FOLDERS, type JournalFile } from '../settlement/journal-files.ts';

const FOLDERS = ['/', '/upload', ...JOURNAL_FOLDERS.map((folder) => `/upload/${folder}`)];
const FOLDER_MODE = 0o040555;
const FILE_MODE = 0o100444;

/** The account sees only the tree, and starts at its root. */
export function absolute(path: string): string {
  return posix.resolve('/', path);
}

export function isFolder(path: string): boolean {
  return FOLDERS.includes(path);
}

export function findFile(files: JournalFile[], path: string): JournalFile | undefined {
  return files.find(({ folder, name }) => path === `/upload/${folder}/${name}`);
}

export function entriesOf(files: JournalFile[], path: string): FileEntry[] {
  const subfolders = FOLDERS.filter((folder) => folder !== '/' && posix.dirname(folder) === path);
  return [
    ...['.', '..', ...subfolders].map((folder) => entry(posix.basename(folder), attributesOf())),
    ...files
      .filter(({ folder }) => path === `/upload/${folder}`)
      .map((file) => entry(file.name, attributesOf(file))),
  ];
}

/** A folder's, when there is no file. */
export function attributesOf(file?: JournalFile): Attributes {
  const seconds = Math.floor((file?.createdAt ?? 0) / 1000);
  const size = file ? Buffer.byteLength(file.read()) : 0;
  return { mode: file ? FILE_MODE : FOLDER_MODE, uid: 1000, gid: 1000, size, atime: seconds, mtime: seconds };
}

export function entry(filename: string, attrs: Attributes): FileEntry {
  const rights = attrs.mode === FILE_MODE ? '-r--r--r--' : 'dr-xr-xr-x';
  const [, day, month, year] = new Date(attrs.mtime * 1000).toUTCString().split(' ');
  const longname = `${rights} 1 ancv ancv ${String(attrs.size).padStart(8)} ${month} ${day} ${year} ${filename}`;
  return { filename, longname, attrs };
}
