import bwipjs from 'bwip-js/node';
import { Hono } from 'hono';
import { PhoneError } from '../ancv/index.ts';
import { createChanges } from '../changes.ts';
import { isLoopbackUrl } from '../loopback.ts';
import type { Bench } from './bench.ts';
import { commandSchema, runCommand } from './commands.ts';
import { streamViews } from './events.ts';
import { mailPage } from './mail-page.ts';
import { pageFile } from './page-files.ts';
import { viewOf } from './view.ts';

const CONTENT_POLICY = [
  "default-src 'self'",
  "font-src 'self' data:",
  "img-src 'self' data:",
  'frame-src http://127.0.0.1:* http://localhost:*',
  'frame-ancestors http://127.0.0.1:* http://localhost:* app:',
].join('; ');

export function createPanel(
  bench: Bench,
  pageDir: string,
): (request: Request) => Response | Promise<Response> {
  const { ancv, printer, mailbox } = bench;
  const commands = createChanges();
  const isAccount = (accountId: string): boolean => ancv.accounts().some(({ id }) => id === accountId);
  const app = new Hono();

  app.use(async (c, next) => {
    if (!comesFromThePanel(c.req.raw)) return c.text('Accès refusé.', 403);
    await next();
    if (!c.res.headers.has('Content-Security-Policy'))
      c.res.headers.set('Content-Security-Policy', CONTENT_POLICY);
    c.res.headers.set('Cache-Control', 'no-store');
    return c.res;
  });

  app.get('/api/view', (c) => c.json(viewOf(bench)));
  app.get('/api/events', () => streamViews(bench, commands.subscribe));

  app.post('/api/commands', async (c) => {
    const command = commandSchema.safeParse(await c.req.json().catch(() => undefined)).data;
    if (!command || ('accountId' in command && !isAccount(command.accountId))) return c.body(null, 400);
    try {
      await runCommand(bench, command);
    } catch (error) {
      if (error instanceof PhoneError) return c.json({ problem: error.problem }, 409);
      throw error;
    }
    commands.announce();
    return c.body(null, 204);
  });

  app.get('/api/accounts/:id/barcode', async (c) => {
    if (!isAccount(c.req.param('id'))) return c.notFound();
    const text = ancv.phone(c.req.param('id')).barcode();
    const png = await bwipjs.toBuffer({
      bcid: 'code128',
      text,
      scale: 3,
      height: 14,
      paddingwidth: 10,
      backgroundcolor: 'ffffff',
    });
    return c.body(new Uint8Array(png), 200, { 'Content-Type': 'image/png' });
  });

  app.get('/api/papers/:paper/images/:image', (c) => {
    const image = printer.papers()[Number(c.req.param('paper'))]?.images[Number(c.req.param('image'))];
    return image ? c.body(new Uint8Array(image.png), 200, { 'Content-Type': 'image/png' }) : c.notFound();
  });

  app.get('/api/mails/:number', (c) => {
    const mail = mailbox.mails().find(({ number }) => number === Number(c.req.param('number')));
    return mail ? mailPage(mail) : c.notFound();
  });

  app.get('*', (c) => pageFile(pageDir, c.req.path));
  return (request) => app.fetch(request);
}

/** Any site open in the browser can aim at a loopback port: Host stops DNS rebinding, Origin a forged post. */
function comesFromThePanel({ headers }: Request): boolean {
  const ownOrigin = `http://${headers.get('Host')}`;
  return isLoopbackUrl(ownOrigin) && (headers.get('Origin') ?? ownOrigin) === ownOrigin;
}
