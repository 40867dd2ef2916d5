import type { Ending, Outage } from '../kiosk.ts';
import type { VisitorLanguage } from '../language.ts';
import type { RemoteMethod } from '../means.ts';
import type { CustomerCategory, Named } from '../price-terms.ts';
import type { PricedBasket } from '../pricing.ts';
import type { Product } from '../product.ts';
import type { Balance } from '../purse.ts';
import type { Problem } from '../refusal.ts';
import type { Ticket } from '../ticket.ts';
import type { SaleView } from './sale-view.ts';
import type { SlotsView } from './slots.ts';

export const VISIT_UNITS_MAX = 20;

/** The pages that a visitor can ask for. `format` and `counter` are those of ANCV's kit, §6.4.1. */
export const KIOSK_PAGES = ['choose', 'review', 'format', 'counter', 'identify', 'badge'] as const;
export type KioskPage = (typeof KIOSK_PAGES)[number];
export type KioskStage =
  | KioskPage
  | 'welcome'
  | 'paying'
  | 'printing'
  /** The sale is paid, and no code has left: the visitor chooses between seeing the tickets and cancelling. */
  | 'no-paper'
  /** The sale stands, and the tickets that were not printed are shown. */
  | 'on-screen'
  /** The sale stands, and staff hold the tickets that the visitor lacks. */
  | 'at-counter'
  /** The tickets of a web order were sent to the printer. */
  | 'collecting'
  | 'thanks'
  | 'email'
  | 'ended';

export const AIDS = ['contrast', 'large', 'low', 'voice'] as const;
export type Aid = (typeof AIDS)[number];

/** The merchant's look. Pictures are addresses on this host. */
export interface Storefront {
  colour: string;
  picture: string | null;
  logo: string | null;
  ancvLogo: string | null;
  paperVouchers: boolean;
  warningSeconds: number;
  products: Product[];
}

export interface KioskView {
  storefront: Storefront;
  tariffs: {
    /** What this visitor would pay, by reference, where that may not be the product's own price. */
    prices: Record<string, number>;
    /** Those that a visitor may choose, and the one that their card has given them. */
    categories: Named<CustomerCategory>[];
    takesCodes: boolean;
  };
  outage: Outage | null;
  /** Set until the visitor has said where they come from, or skipped the question. It holds the usual answers. */
  provenances: string[] | null;
  /** The references of the products that wait for room in a zone. */
  full: string[];
  /** The means of payment that work just now. */
  methods: RemoteMethod[];
  /** Whether a visitor who has only a touch screen can still type on the card's page. */
  typesByTouch: boolean;
  stage: KioskStage;
  language: VisitorLanguage;
  aids: Aid[];
  basket: PricedBasket;
  /** The badge that the visitor has shown, as it stands on that day. */
  badge: { id: string; label: string; day: number; balances: Balance[] } | null;
  /** Null where the site sells no slots. `day` is the one that the visitor has dated other tickets for. */
  slots: (SlotsView & { day: number }) | null;
  sale: SaleView | null;
  /** The tickets are given only while they must be photographed. */
  tickets: Ticket[];
  /** Whether the tickets came out of the printer. */
  onPaper: boolean;
  ticketCount: number;
  printedCount: number;
  /** A card terminal took money, which only staff can give back. */
  refundAtCounter: boolean;
  canPrint: boolean;
  /** Whether the receipt was sent to the printer. */
  receiptPrinted: boolean;
  /** Whether the receipt came out. */
  hasReceipt: boolean;
  canMail: boolean;
  /** Whether the receipt was queued for an address. The address itself never comes back to the screen. */
  mailed: boolean;
  ending: Ending | null;
  problem: Problem | null;
  /** When the visit ends, unless the visitor does something. */
  endsAt: number | null;
  /** Something is in « À vérifier », or wrong with a message, a backup or the clock. The welcome screen shows staff a discreet code. */
  needsStaff: boolean;
  /** Staff have unlocked the kiosk. */
  staff: boolean;
}
