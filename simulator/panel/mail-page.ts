import type { ReceivedMail } from '../mailbox/index.ts';

/** As in a mail program: styles and attached pictures show, and nothing runs or loads. */
const MAIL_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";

export function mailPage({ html, text = '', attachments }: ReceivedMail): Response {
  const page = html?.replace(/cid:([^"']+)/g, (whole, id: string) => {
    const picture = attachments.find(({ contentId }) => contentId === `<${id}>`);
    if (!picture) return whole;
    return `data:${picture.mimeType};base64,${Buffer.from(picture.content as ArrayBuffer).toString('base64')}`;
  });
  return new Response(page ?? text, {
    headers: {
      'Content-Type': `text/${page ? 'html' : 'plain'}; charset=utf-8`,
      'Content-Security-Policy': MAIL_POLICY,
    },
  });
}
