import { z } from 'zod';
import { PhoneError } from '../ancv/index.ts';
import { DAY_MS } from '../clock.ts';
import type { Bench } from './bench.ts';
import { OUTAGE_NAMES } from './outages.ts';

const accountId = z.string();
const way = z.enum(['in', 'out']);
const terminal = z.string().nullish();

export const commandSchema = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['approve', 'refuse', 'enterWrongCode']), accountId }),
  z.object({ type: z.literal('present'), accountId, terminal }),
  z.object({ type: z.literal('presentPaper'), text: z.string(), terminal }),
  z.object({ type: z.literal('presentAtGate'), text: z.string(), way }),
  z.object({ type: z.literal('walk'), way }),
  z.object({ type: z.literal('setCable'), id: z.string(), cut: z.boolean() }),
  z.object({ type: z.literal('open'), id: z.string() }),
  // Without a text, the phone scans the code that is on a screen.
  z.object({ type: z.literal('scan'), accountId, qrText: z.string().optional() }),
  z.object({ type: z.literal('adjust'), accountId, cents: z.int() }),
  z.object({ type: z.literal('answerCard'), answer: z.enum(['accept', 'refuse', 'pressRed']) }),
  z.object({ type: z.literal('captureNow') }),
  z.object({ type: z.literal('setOutage'), name: z.enum(OUTAGE_NAMES), active: z.boolean() }),
  z.object({
    type: z.literal('advanceClock'),
    ms: z
      .int()
      .min(0)
      .max(31 * DAY_MS),
  }),
  z.object({ type: z.literal('resetClock') }),
]);

export type PanelCommand = z.infer<typeof commandSchema>;

export async function runCommand(bench: Bench, command: PanelCommand): Promise<void> {
  const { ancv, lyra, cardTerminal, clock, outages } = bench;
  switch (command.type) {
    case 'scan': {
      const text = command.qrText ?? ancv.payableCodes().find(({ medium }) => medium === 'screen')?.qrText;
      if (text === undefined) throw new PhoneError('QR_NOT_PAYABLE');
      return ancv.phone(command.accountId).scan(text);
    }
    case 'present':
      return bench.onScan?.(ancv.phone(command.accountId).barcode(), command.terminal ?? null);
    case 'presentPaper':
      return bench.onScan?.(command.text, command.terminal ?? null);
    case 'presentAtGate':
      return bench.gate?.onScan(command.text, command.way);
    case 'walk':
      return void bench.turnstile.walk(command.way);
    case 'setCable':
      for (const each of bench.terminals) if (each.id === command.id) each.cut = command.cut;
      return;
    case 'open':
      for (const { id, url } of bench.terminals) if (id === command.id && url) bench.onOpen?.(url);
      return;
    case 'adjust':
      return ancv.phone(command.accountId).adjust(command.cents);
    case 'approve':
    case 'refuse':
    case 'enterWrongCode':
      return ancv.phone(command.accountId)[command.type]();
    case 'answerCard':
      if (!cardTerminal.pending()) throw new PhoneError('NOTHING_PENDING');
      return cardTerminal[command.answer]();
    case 'captureNow':
      return lyra.captureNow();
    case 'setOutage':
      return outages[command.name].set(command.active);
    case 'advanceClock':
      return clock.advance(command.ms);
    case 'resetClock':
      return clock.reset();
  }
}
