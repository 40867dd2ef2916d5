import { PNG } from 'pngjs';
import QRCode from 'qrcode';
import { applyPatches } from './patches.ts';

/** Leaves out two things that move no money. Each waits for real threads, so a run could not be replayed. */
export function takeShortcuts() {
  // Drawing one QR code also costs more than a whole sale.
  const blank = PNG.sync.write(new PNG({ width: 8, height: 8 }));
  QRCode.toBuffer = async () => blank;
  applyPatches([
    {
      file: 'simulator/ancv/qr-code.ts',
      from: 'export function qrPng(text: string): Buffer {',
      to: `export const qrPng = () => Buffer.from('${blank.toString('hex')}', 'hex');\nfunction drawn(text) {`,
    },
    // Backups and archives stay in the queue.
    { file: 'electron/app.ts', from: '...safekeeping.workers,', to: '' },
  ]);
}
