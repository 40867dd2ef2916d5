import type { Socket } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { type Reading, readFields } from './fields.ts';
import { mayContinue } from './request.ts';

/** The number of bytes in the first segment, or one segment for each byte. */
export type Split = number | 'every-byte';

export interface Link {
  reply(text: string, manner: { split: Split | null; keepOpen: boolean }): Promise<void>;
  cut(): void;
}

/** Only silence tells a truncated request from one that is still arriving. */
const SILENCE_MS = 2000;
const REQUEST_LIMIT_BYTES = 4096;
const SPLIT_PAUSE_MS = 30;
const BYTE_PAUSE_MS = 2;

/** A connection carries one request and one reply. Whatever else the till sends is ignored. */
export function awaitRequest(
  socket: Socket,
  onRequest: (text: string, reading: Reading, link: Link) => void,
): void {
  let text = '';
  let stage: 'reading' | 'serving' | 'answered' = 'reading';
  let silence: NodeJS.Timeout | undefined;

  const link: Link = {
    async reply(reply, { split, keepOpen }) {
      for (const [index, segment] of segmentsOf(reply, split).entries()) {
        if (index > 0) await pause(split === 'every-byte' ? BYTE_PAUSE_MS : SPLIT_PAUSE_MS);
        if (!socket.writable) return;
        socket.write(segment, 'latin1');
      }
      stage = 'answered';
      if (!keepOpen || socket.readableEnded) socket.end();
    },
    cut: () => void socket.destroy(),
  };

  function handOver(): void {
    clearTimeout(silence);
    stage = 'serving';
    onRequest(text, readFields(text), link);
  }

  socket.on('data', (chunk: Buffer) => {
    if (stage !== 'reading') return;
    text += chunk.toString('latin1');
    clearTimeout(silence);
    if (text.length < REQUEST_LIMIT_BYTES && mayContinue(readFields(text))) {
      silence = setTimeout(handOver, SILENCE_MS);
    } else handOver();
  });
  socket.on('end', () => {
    if (stage === 'reading' && text !== '') handOver();
    else if (stage !== 'serving') socket.end();
  });
  socket.on('error', () => socket.destroy());
  socket.on('close', () => clearTimeout(silence));
}

function segmentsOf(text: string, split: Split | null): string[] {
  if (split === null) return [text];
  return split === 'every-byte' ? [...text] : [text.slice(0, split), text.slice(split)];
}
