import { type Block, centred } from './layout.ts';

/** 48 by 20 mm, which the narrow paper takes too. */
export const LOGO_DOTS = { width: 384, height: 160 };

/** What a site adds to its receipts. None of it is part of the journal. */
export interface Letterhead {
  logoPngBase64?: string | undefined;
  footer?: string | undefined;
}

export function onLetterhead(letterhead: Letterhead, blocks: Block[]): Block[] {
  return [...logoBlocks(letterhead), ...blocks, ...footerBlocks(letterhead)];
}

function logoBlocks({ logoPngBase64 }: Letterhead): Block[] {
  return logoPngBase64 ? [{ kind: 'image', pngBase64: logoPngBase64 }, { kind: 'gap' }] : [];
}

function footerBlocks({ footer }: Letterhead): Block[] {
  return footer ? [{ kind: 'gap' }, centred(footer)] : [];
}
