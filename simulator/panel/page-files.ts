import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.woff2': 'font/woff2',
};

/** No segment may start with a dot, which keeps every path inside the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export async function pageFile(pageDir: string, urlPath: string): Promise<Response> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const type = CONTENT_TYPES[extname(path)];
  const content =
    type && PLAIN_PATH.test(path) && (await readFile(join(pageDir, path)).catch(() => undefined));
  if (!type || !content) return new Response('Page introuvable.', { status: 404 });
  return new Response(new Uint8Array(content), { headers: { 'Content-Type': type } });
}
