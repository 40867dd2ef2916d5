const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
const unescaped = (html) => html.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]);
const wordsOf = (html) =>
  unescaped(html.replace(/<[^>]*>/g, ' '))
    .replace(/\s+/g, ' ')
    .trim();

function attributesOf(tag) {
  return Object.fromEntries(
    [...tag.matchAll(/([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value = '']) => [name, unescaped(value)]),
  );
}

function formsOf(html) {
  return [...html.matchAll(/<form([^>]*)>(.*?)<\/form>/gs)].map(([, tag, inner]) => {
    const inputs = [...inner.matchAll(/<input([^>]*)>/g)].map(([, each]) => attributesOf(each));
    const sent = inputs.filter((input) => !['checkbox', 'radio'].includes(input.type) || 'checked' in input);
    const button = wordsOf([...inner.matchAll(/<button class[^>]*>(.*?)<\/button>/gs)].at(-1)?.[1] ?? '');
    return { ...attributesOf(tag), button, fields: sent.map(({ name, value = 'on' }) => [name, value]) };
  });
}

/**
 * A browser with no script, which follows a page's own links and forms. Each page that it returns is a tab that can be
 * used later, or twice. `send` is `fetch`, or a server's own handler.
 */
export function textBrowser(send, home, headers = {}) {
  let cookie = '';

  async function open(address, body = undefined) {
    const url = new URL(address, home).href;
    const init = {
      redirect: 'manual',
      headers: { cookie, ...headers },
      ...(body && { method: 'POST', body }),
    };
    const response = await send(new Request(url, init));
    cookie = response.headers.get('Set-Cookie')?.split(';')[0] ?? cookie;
    const bytes = Buffer.from(await response.arrayBuffer());
    return response.status === 303 ? open(response.headers.get('Location')) : pageOf(url, response, bytes);
  }

  function pageOf(url, { status, headers: received }, bytes) {
    const html = bytes.toString();
    const text = wordsOf(/<main>(.*)<\/main>/s.exec(html)?.[1] ?? html);
    const lacking = (what) => new Error(`${url} has no « ${what} », and says: ${text}`);
    const linkTo = (words) =>
      [...html.matchAll(/<a ([^>]*)>(.*?)<\/a>/gs)].flatMap(([, tag, inner]) =>
        wordsOf(inner).includes(words) ? attributesOf(tag).href : [],
      )[0];
    const formOf = (button) => formsOf(html).find((form) => form.button.includes(button));
    const watched = /data-watch="([^"]*)"/.exec(html)?.[1];
    return {
      ...{ url, status, headers: received, bytes, html, text, linkTo, formOf },
      title: wordsOf(/<h1>(.*?)<\/h1>/s.exec(html)?.[1] ?? ''),
      /** The address at which the page's script would wait for news. */
      watched: watched && unescaped(watched),
      reload: () => open(url),
      follow: (words) => (linkTo(words) ? open(linkTo(words)) : Promise.reject(lacking(words))),
      /** A list gives a field several values, and null leaves it out. */
      async submit(button, typed = {}) {
        const form = formOf(button);
        if (!form) throw lacking(button);
        const fields = new URLSearchParams(form.fields.filter(([name]) => !(name in typed)));
        for (const [name, values] of Object.entries(typed))
          for (const value of [values ?? []].flat()) fields.append(name, value);
        return form.method === 'post' ? open(form.action, fields) : open(`${form.action}?${fields}`);
      },
    };
  }

  return { open };
}
