import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { contentSecurityPolicy } from '../../shared/contract/bridge.ts';

/** The build has one page and one flat folder. No other path names a file, so none can lead outside. */
const BUILT_FILE = /^\/(index\.html|assets\/\w[\w.-]*)$/;

/** Serves the built screens, with the same headers under both hosts. */
export async function servePage(
  pagesDir: string,
  simulatorUrl: string | null,
  url: string,
): Promise<Response> {
  const { pathname } = new URL(url);
  const file = BUILT_FILE.exec(pathname === '/' ? '/index.html' : pathname)?.[1];
  const content = file === undefined ? null : await readFile(join(pagesDir, file)).catch(() => null);
  if (file === undefined || content === null) return new Response('Not found', { status: 404 });
  return new Response(content, {
    headers: {
      'Content-Type': getMimeType(file) ?? 'application/octet-stream',
      'Content-Security-Policy': contentSecurityPolicy(simulatorUrl),
      'X-Content-Type-Options': 'nosniff',
      // The page's address holds the token.
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-cache',
    },
  });
}
