import QRCode from 'qrcode';
import type { Audience, Letter } from '../../../../shared/alerts/templates.ts';
import type { DeliveryView } from '../../../../shared/contract/alerts.ts';
import type { Block } from '../../../../shared/slip/layout.ts';
import { oneLine, searchForm } from '../../../../shared/text.ts';
import type { Mail } from '../../../connectors/mail/smtp.ts';
import type { Core } from '../../../platform/core/core.ts';
import { loadPaper } from '../../../site/papers.ts';
import { sheetOfInvoice } from '../../papers/invoice-sheet.ts';
import { fileNameOf, pdfOf } from '../../papers/sheets.ts';
import { type Enclosure, enclosuresOf } from './enclosures.ts';
import { htmlOf } from './html.ts';
import { writeLetter } from './letter.ts';
import type { Message } from './message.ts';
import { templateOf } from './templates.ts';

const QR_DOTS = 8;

export async function composeMail(
  core: Core,
  audience: Audience,
  delivery: Pick<DeliveryView, 'id' | 'recipient' | 'createdAt'> & { message: Message },
): Promise<Mail> {
  const { store, settings } = core;
  const { id, recipient, message, createdAt } = delivery;
  const buyer = audience === 'buyer' ? message.buyer : undefined;
  const name = { audience, topic: message.topic, language: buyer?.language ?? settings.language };
  const letter = writeLetter(settings, name, templateOf(store, name), message, createdAt);
  const enclosures = enclosuresOf(core, message, name.language);
  const pictureId = (index: number): string => `${index}.${id}@guichet`;

  const attachments: Mail['attachments'] = [];
  // The codes are drawn one at a time, so that a group's two hundred tickets give way to the next sale.
  for (const [index, { name: title, blocks }] of enclosures.entries()) {
    const code = blocks.find((block) => block.kind === 'qr');
    if (!code) continue;
    attachments.push({
      cid: pictureId(index),
      filename: `${searchForm(title).replaceAll(' ', '-')}.png`,
      content: await QRCode.toBuffer(code.text, { scale: QR_DOTS }),
    });
  }
  if (message.invoice !== undefined) {
    const order = sheetOfInvoice(loadPaper(store, 'invoice', message.invoice));
    attachments.push({ filename: fileNameOf(order.document.title), content: await pdfOf(order) });
  }
  return {
    id,
    senderName: settings.shop.name,
    to: { name: oneLine(buyer?.name ?? ''), address: recipient },
    subject: letter.subject,
    text: plainTextOf(letter, enclosures),
    html: await htmlOf(letter, enclosures, pictureId),
    attachments,
  };
}

function plainTextOf(
  { warning, paragraphs, facts, link, signature }: Letter,
  enclosures: Enclosure[],
): string {
  const linesOf = (block: Block): string[] => {
    if (block.kind === 'pair') return [`${block.label}  ${block.value}`.trim()];
    return block.kind === 'text' ? [block.text] : [];
  };
  return [
    warning,
    ...paragraphs,
    link && `${link.label}\n${link.url}`,
    facts.map((fact) => fact.join(': ')).join('\n'),
    ...enclosures.map(({ blocks }) => blocks.flatMap(linesOf).join('\n')),
    signature,
  ]
    .filter(Boolean)
    .join('\n\n');
}
