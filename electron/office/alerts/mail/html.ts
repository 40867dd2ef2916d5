import { html } from 'hono/html';
import type { Letter } from '../../../../shared/alerts/templates.ts';
import type { Block, Emphasis } from '../../../../shared/slip/layout.ts';
import type { Enclosure } from './enclosures.ts';

// Mail programs drop style sheets, so styles are inline. The `html` tag escapes every value put into it.

type Html = ReturnType<typeof html>;

const FONTS: Record<Emphasis, string> = {
  plain: '',
  bold: 'font-weight:bold;',
  large: 'font-weight:bold;font-size:20px;',
};
const QR_PX = { shown: 220, receipt: 90 };
const RULE = 'border-top:1px solid #dbe1e9';

/** `pictureId` gives the content id of an enclosure's QR code. */
export async function htmlOf(
  { language, subject, warning, paragraphs, facts, link, signature }: Letter,
  enclosures: Enclosure[],
  pictureId: (index: number) => string,
): Promise<string> {
  const slips = enclosures.map(
    (enclosure, index) => html`
<div style="margin:16px 0;padding:16px;border:1px solid #dbe1e9;border-radius:10px;font-size:14px">
${enclosure.blocks.map((block) => blockOf(block, enclosure, pictureId(index)))}
</div>`,
  );
  const page = html`<!doctype html>
<html lang="${language}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${subject}</title></head>
<body style="margin:0;background:#fff;color:#16202c;font:16px/1.4 Arial,sans-serif">
<div style="max-width:480px;margin:auto;padding:16px">
${warning && html`<p style="padding:10px;background:#fff1cc;color:#744a00">${warning}</p>`}
${paragraphs.map((text) => html`<p>${text.split('\n').map((line, index) => html`${index > 0 && html`<br>`}${line}`)}</p>`)}
${link && html`<p><a href="${link.url}">${link.label}</a></p>`}
${facts.map(([label, value]) => pair(label, value, `${RULE};padding:6px 0`))}
${slips}
<p style="color:#556272;font-size:13px">${signature}</p>
</div>
</body>
</html>`;
  return String(await page);
}

function pair(label: string, value: string, style: string): Html {
  return html`<table role="presentation" width="100%" cellspacing="0" style="font:inherit"><tr>
<td style="${style}">${label}</td><td align="right" style="${style}">${value}</td></tr></table>`;
}

function blockOf(block: Block, { kind, name }: Enclosure, pictureId: string): Html | null {
  switch (block.kind) {
    case 'text':
      return html`<div style="${FONTS[block.emphasis ?? 'plain']}${block.centred && 'text-align:center'}">${block.text}</div>`;
    case 'pair':
      return pair(
        block.label,
        block.value,
        block.indented ? 'color:#556272' : FONTS[block.emphasis ?? 'plain'],
      );
    case 'rule':
      return html`<div style="${RULE};margin:8px 0"></div>`;
    case 'gap':
      return html`<br>`;
    case 'qr':
      return html`<div style="text-align:center"><img src="cid:${pictureId}" alt="${name}" width="${QR_PX[kind === 'receipt' ? kind : 'shown']}"></div>`;
    case 'image':
      return null;
  }
}
