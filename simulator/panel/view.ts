import type { Account, PendingRequest, Transaction } from '../ancv/index.ts';
import type { Operation } from '../card-terminal/index.ts';
import type { Line, Paper, PrintedImage } from '../printer/index.ts';
import type { Bench } from './bench.ts';
import { OUTAGE_NAMES, type OutageName } from './outages.ts';

export interface PaymentOutcome {
  kind: 'paid' | 'cancelled' | 'refused' | 'wrongCode' | 'timedOut' | 'noDevice';
  cents: number;
}

export interface AccountView extends Account {
  /** Its `expiresAt` is in real time, so that the page can count down by its own clock. */
  pending: PendingRequest | null;
  lastOutcome: PaymentOutcome | null;
}

export type ImageView = Omit<PrintedImage, 'png'> & { url: string };

export interface PaperView {
  number: number;
  lines: Line[];
  images: ImageView[];
}

export interface PanelView {
  accounts: AccountView[];
  qrDisplayed: boolean;
  /** Set when the latest QR code is one of Lyra's links rather than ANCV's. */
  paymentLink: string | null;
  /** How many of Lyra's transactions are waiting for a nightly capture. */
  awaitingCapture: number;
  cardRequest: Operation | null;
  hasScanner: boolean;
  columns: number;
  /** Newest first. */
  papers: PaperView[];
  drawerPulses: number;
  activeOutages: OutageName[];
  clockShiftMs: number;
}

const PAPERS_SHOWN = 20;

export function viewOf(bench: Bench): PanelView {
  const { ancv, lyra, cardTerminal, printer, clock, outages, onScan } = bench;
  const paymentLink = latestLink(bench);
  const transactions = ancv.transactions();
  return {
    accounts: ancv.accounts().map((account) => {
      const pending = ancv.phone(account.id).pending();
      const last = transactions.findLast(({ payer }) => payer?.accountId === account.id);
      return {
        ...account,
        pending: pending && { ...pending, expiresAt: pending.expiresAt - clock.shiftMs() },
        lastOutcome: last && last.state !== 'PROCESSING' ? outcomeOf(last) : null,
      };
    }),
    qrDisplayed: paymentLink !== null || ancv.displayedQr() !== null,
    paymentLink,
    awaitingCapture: lyra.transactions().filter(({ status }) => status === 'AUTHORISED').length,
    cardRequest: cardTerminal.pending(),
    hasScanner: onScan !== undefined,
    columns: printer.columns,
    papers: printer.papers().map(paperView).slice(-PAPERS_SHOWN).reverse(),
    drawerPulses: printer.drawerPulses(),
    activeOutages: OUTAGE_NAMES.filter((name) => outages[name].isActive()),
    clockShiftMs: clock.shiftMs(),
  };
}

function latestLink({ ancv, lyra }: Bench): string | null {
  const url = lyra.displayedLink();
  const order = lyra.paymentOrders().findLast(({ paymentURL }) => paymentURL === url);
  if (!order) return null;
  const rival = ancv.preTransactions().findLast(({ state }) => state === 'PROCESSING');
  return rival && rival.createdAt > order.createdAt ? null : url;
}

function outcomeOf({ state, subState, authorization }: Transaction): PaymentOutcome {
  const cents = authorization?.total ?? 0;
  if (state === 'CANCELLED') return { kind: 'cancelled', cents };
  if (authorization) return { kind: 'paid', cents };
  if (subState === 'REJECTED_SECURITY') return { kind: 'wrongCode', cents };
  if (subState === 'REJECTED_TIMEOUT') return { kind: 'timedOut', cents };
  return { kind: subState === 'REJECTED_DEVICE' ? 'noDevice' : 'refused', cents };
}

function paperView({ lines, images }: Paper, paperIndex: number): PaperView {
  return {
    number: paperIndex + 1,
    lines,
    images: images.map(({ png: _, ...image }, index) => ({
      ...image,
      url: `api/papers/${paperIndex}/images/${index}`,
    })),
  };
}
