import type { OfferedTender, OwnOffer } from '../../../shared/contract/tenders.ts';
import { formatMoney } from '../../../shared/money.ts';
import { ON_ACCOUNT } from '../../../shared/organisation.ts';
import { faceValueOf } from '../../../shared/own-takings.ts';
import {
  type OwnProof,
  type OwnTender,
  type Piece,
  referenceKey,
  referenceKeysOf,
} from '../../../shared/own-tender.ts';
import { LARGEST_NOTE } from '../../../shared/payment.ts';
import type { PricedLine } from '../../../shared/pricing.ts';
import { isGift } from '../../../shared/purse.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { idsOf, roomOn } from '../../../shared/tenders/room.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { productBySku } from '../catalog/products.ts';
import { tendersInUse } from '../tenders/definitions.ts';
import type { Claim } from '../tenders/references.ts';
import type { Sale } from './sales.ts';

function mayPay(store: Store, { pays, refund }: OwnTender, line: PricedLine): boolean {
  // A gift card buys anything, and can be refunded in money.
  if (isGift(line) && refund === 'same-only') return false;
  if (!pays) return true;
  if (line.sku === null) return false;
  return (
    pays.skus.includes(line.sku) || pays.categories.includes(productBySku(store, line.sku)?.category ?? '')
  );
}

function reachOf(store: Store, tender: OwnTender, sale: Sale): { room: number; lineIds: number[] } {
  const { lines } = sale.basket;
  const lineIds = idsOf(lines.filter((line) => mayPay(store, tender, line)));
  return { room: roomOn(lineIds, lines, sale.tenders), lineIds };
}

/** « Sur facture » is offered only for an organisation's basket, and asks for an order number if that one needs it. */
function tendersFor(core: Core, { basket: { organisation } }: Sale): OwnTender[] {
  const own = tendersInUse(core);
  return organisation
    ? [{ ...ON_ACCOUNT, reference: organisation.needsOrder ? 'required' : 'optional' }, ...own]
    : own;
}

export function tendersOffered(core: Core, sale: Sale): OfferedTender[] {
  return tendersFor(core, sale).map((tender) => {
    const { pays: _, ...shown } = tender;
    return { ...shown, room: reachOf(core.store, tender, sale).room };
  });
}

function checkedPieces({ settings }: Core, tender: OwnTender, given: Piece[]): Piece[] {
  const { name, values, reference: rule } = tender;
  const seen = new Set<string>();
  return given.map(({ value, reference = '' }) => {
    if (values.length > 0 && !values.includes(value))
      throw new Refusal(
        'piece-value',
        values.map((each) => formatMoney(each, settings.shop.currency)).join(', '),
      );
    const key = rule === 'none' ? '' : referenceKey(reference);
    if (key === '' && (rule === 'required' || rule === 'once')) throw new Refusal('reference-missing', name);
    if (key === '') return { value };
    if (rule === 'once' && seen.has(key)) throw new Refusal('reference-repeated', reference);
    seen.add(key);
    return { value, reference };
  });
}

export interface OwnPayment {
  asked: number;
  own: OwnProof;
  /** Null unless its references pay only once. A trainee uses none up. */
  claim: Claim | null;
}

/** What an offer would pay of a sale, by its tender's terms. It changes nothing. */
export function planOwnPayment(core: Core, sale: Sale, offer: OwnOffer): OwnPayment {
  const tender = tendersFor(core, sale).find(({ id }) => id === offer.tender);
  if (!tender) throw new Refusal('method-not-set-up', offer.tender);
  const { id, name, paper, refund } = tender;
  const { room, lineIds } = reachOf(core.store, tender, sale);
  if (room === 0) throw new Refusal('tender-pays-nothing', name);

  const pieces = checkedPieces(core, tender, offer.pieces);
  const handed = faceValueOf({ pieces });
  const asked = Math.min(room, handed);
  const { currency } = core.settings.shop;
  if (handed - asked >= LARGEST_NOTE[currency])
    throw new Refusal('handed-too-large', formatMoney(handed, currency));
  if (id === ON_ACCOUNT.id && (handed > asked || pieces.length > 1))
    throw new Refusal('account-too-much', formatMoney(room, currency));
  // The customer would lose such a piece, or else cash it.
  const needless = pieces.find(({ value }) => value <= handed - asked);
  if (needless) throw new Refusal('piece-needless', formatMoney(needless.value, currency));

  const { environment, basket } = sale;
  const isOnce = tender.reference === 'once' && environment !== 'training';
  return {
    asked,
    own: {
      ...{ id, name, paper, refund, pieces },
      change: tender.change ? handed - asked : 0,
      ...(lineIds.length < basket.lines.length && { lineIds }),
    },
    claim: isOnce ? { environment, tender: id, keys: referenceKeysOf(pieces) } : null,
  };
}
