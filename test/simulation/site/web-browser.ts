import { shopSite } from '../../../electron/hosts/shop/site.ts';
import { textBrowser } from '../../support/text-browser.ts';

/** Never dialled: it only has to pass for an address. */
export const SHOP_URL = 'https://billets.example.org';

/** A shop's real pages, with no socket. A request that dies with its shop gets the proxy's error. */
export function serveShop(site, post) {
  const web = shopSite({
    app: async () => post.terminal.app(),
    assetsDir: '',
    senderOf: ({ req }) => req.header('X-Sender'),
  });
  const badGateway = () => new Response('Bad gateway', { status: 502 });
  web.onError((error, { env: life }) => {
    if (!life.isOver()) site.errors.push(error.stack);
    return badGateway();
  });
  return (request) =>
    new Promise((resolve) => {
      const life = post.terminal.life();
      const die = () => resolve(badGateway());
      if (!post.terminal.app()) return die();
      life.cuts.add(die);
      // A public page waits for a turn of the event loop, during which this keeps time from passing.
      site.time.after(0, () => site.time.after(0, () => {}));
      Promise.resolve(web.fetch(request, life))
        .then(resolve)
        .finally(() => life.cuts.delete(die));
    });
}

/** Each buyer has a sender and an address of their own, so the shop's limits count them apart. */
export function newBrowser(site, post) {
  const number = ++site.browsers;
  const { open } = textBrowser(post.serve, SHOP_URL, { 'X-Sender': `2001:db8:${number.toString(16)}::1` });
  return { open, email: `acheteur-${number}@example.org` };
}

/** Sends a form, now and then twice. Returns every answer, since either may be the one that the browser shows. */
export async function tap({ random, time, count }, page, button, typed = {}) {
  if (!page.formOf(button)) return [page];
  const first = page.submit(button, typed);
  if (!random.chance(0.15)) return [await first];
  count('Site', 'web: double taps');
  await time.delay(random.pick([0, random.between(0, 400)]));
  return Promise.all([page.submit(button, typed), first]);
}

export const fieldsOf = (page, button) => Object.fromEntries(page.formOf(button).fields);

export function stageOf({ status, title, html }) {
  if (status === 404) return 'unknown';
  if (status >= 500) return 'down';
  if (/^Commande \w{5}-\w{5}$/.test(title)) return 'done';
  if (title === 'Achat annulé') return 'ended';
  return html.includes('/abandon') ? 'to-pay' : 'waiting';
}

/** The codes that a page shows. A ticket has a position, and a gift card has none. */
export function codesOn({ html }) {
  return [...html.matchAll(/aria-label="([^"]*)"[^>]*><svg data-code="(\d+)"/g)].flatMap(([, name, code]) => {
    const [, position] = /^Billet n°\s(\d+)/.exec(name) ?? [];
    return position || name.startsWith('Carte') ? { code, position: position ? Number(position) : null } : [];
  });
}

/** The values of the boxes or buttons of that name which can be chosen. */
export function optionsOn({ html }, name) {
  const inputs = html.matchAll(new RegExp(`<input[^>]* name="${name}" value="([^"]*)"([^>]*)>`, 'g'));
  return [...inputs].flatMap(([, value, rest]) => (rest.includes('disabled') ? [] : value));
}
