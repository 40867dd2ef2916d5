import type { Account, PayableCode, PendingRequest, Transaction } from '../ancv/index.ts';
import type { Operation } from '../card-terminal/index.ts';
import type { ReceivedMail } from '../mailbox/index.ts';
import type { Line, Paper, PrintedImage } from '../printer/index.ts';
import type { Bench } from './bench.ts';
import { OUTAGE_NAMES, type OutageName } from './outages.ts';
import type { SiteTerminal } from './site.ts';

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

export interface MailView {
  subject: string;
  to: string;
  url: string;
}

export interface PanelView {
  accounts: AccountView[];
  qrDisplayed: boolean;
  /** Set when the latest QR code is one of Lyra's links rather than ANCV's. */
  paymentLink: string | null;
  /** ANCV's other codes that can be paid: e-mailed, printed, or on another screen. Newest first. */
  requests: PayableCode[];
  /** How many of Lyra's transactions are waiting for a nightly capture. */
  awaitingCapture: number;
  cardRequest: Operation | null;
  hasScanner: boolean;
  /** Null unless a terminal works the turnstile. */
  turnstile: { terminal: string; unlocked: boolean } | null;
  terminals: SiteTerminal[];
  columns: number;
  /** Newest first. */
  papers: PaperView[];
  drawerPulses: number;
  /** Newest first. */
  mails: MailView[];
  activeOutages: OutageName[];
  clockShiftMs: number;
}

const PAPERS_SHOWN = 20;
const MAILS_SHOWN = 20;

export function viewOf(bench: Bench): PanelView {
  const { ancv, lyra, cardTerminal, printer, mailbox, clock, outages, onScan } = bench;
  const codes = ancv.payableCodes();
  const onScreen = codes.find(({ medium }) => medium === 'screen');
  const paymentLink = latestLink(bench, onScreen);
  return {
    accounts: ancv.accounts().map((account) => {
      const phone = ancv.phone(account.id);
      const pending = phone.pending();
      const last = phone.latest();
      return {
        ...account,
        pending: pending && { ...pending, expiresAt: pending.expiresAt - clock.shiftMs() },
        lastOutcome: last && last.state !== 'PROCESSING' ? outcomeOf(last) : null,
      };
    }),
    qrDisplayed: paymentLink !== null || onScreen !== undefined,
    paymentLink,
    requests: codes.filter((code) => paymentLink !== null || code !== onScreen),
    awaitingCapture: lyra.transactions().filter(({ status }) => status === 'AUTHORISED').length,
    cardRequest: cardTerminal.pending(),
    hasScanner: onScan !== undefined,
    turnstile: bench.gate
      ? { terminal: bench.gate.terminal, unlocked: bench.turnstile.isUnlocked('in') }
      : null,
    terminals: bench.terminals,
    columns: printer.columns,
    papers: printer.papers().map(paperView).slice(-PAPERS_SHOWN).reverse(),
    drawerPulses: printer.drawerPulses(),
    mails: mailbox.mails().slice(-MAILS_SHOWN).map(mailView).reverse(),
    activeOutages: OUTAGE_NAMES.filter((name) => outages[name].isActive()),
    clockShiftMs: clock.shiftMs(),
  };
}

function latestLink({ lyra }: Bench, rival: PayableCode | undefined): string | null {
  const url = lyra.displayedLink();
  const order = lyra.paymentOrders().findLast(({ paymentURL }) => paymentURL === url);
  if (!order) return null;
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

function mailView({ number, subject = '', recipients }: ReceivedMail): MailView {
  return { subject, to: recipients.join(', '), url: `api/mails/${number}` };
}
