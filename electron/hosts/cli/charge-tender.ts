import { type OwnOffer, ownOffer } from '../../../shared/contract/tenders.ts';
import { parseMoney } from '../../../shared/money.ts';
import { type Piece, referenceKey, TENDER_LIMITS } from '../../../shared/own-tender.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { tendersOffered } from '../../selling/sales/own-payment.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { tendersInUse } from '../../selling/tenders/definitions.ts';
import type { Claim } from '../../selling/tenders/references.ts';
import { CHARGE_METHODS } from './charge-methods.ts';
import { UsageError } from './invocation.ts';

/** A payment by one of the merchant's tenders, as a command gives it. A piece with no value is for all that is due. */
export interface TenderOrder {
  id: string;
  pieces: Partial<Piece>[];
  claim: Claim | null;
}

const keyOf = ({ reference = '' }: Partial<Piece>): string => referenceKey(reference);

/** Null for a built-in method. */
export function readTenderOrder(core: Core, method: string, typed: string[] | undefined): TenderOrder | null {
  if (CHARGE_METHODS.some((builtIn) => builtIn === method)) {
    if (typed) throw new UsageError('--piece goes with a tender’s id as --method.');
    return null;
  }
  const tenders = tendersInUse(core);
  const tender = tenders.find(({ id }) => searchForm(id) === searchForm(method));
  if (!tender) {
    const choices = [...CHARGE_METHODS, ...tenders.map(({ id }) => id)].join(', ');
    throw new UsageError(`--method ${method} is invalid. Allowed choices are ${choices}.`);
  }
  const pieces = (typed ?? ['']).map((piece): Partial<Piece> => {
    const [amount = '', ...rest] = piece.split(':');
    const value = amount.trim() === '' ? undefined : parseMoney(amount, core.settings.shop.currency);
    if (value === 0) throw new UsageError('A --piece must be worth more than zero.');
    return { value, reference: rest.join(':') };
  });
  if (pieces.length > 1 && pieces.some(({ value }) => value === undefined))
    throw new UsageError('Where there are several, each --piece needs its amount.');
  if (
    pieces.length > TENDER_LIMITS.pieces ||
    pieces.some((piece) => (piece.reference ?? '').length > TENDER_LIMITS.reference)
  )
    throw new UsageError(
      `A payment has at most ${TENDER_LIMITS.pieces} pieces, and a reference ${TENDER_LIMITS.reference} characters.`,
    );
  const claim = {
    environment: environmentOf(core.settings),
    tender: tender.id,
    keys: pieces.map(keyOf).filter(Boolean),
  };
  return { id: tender.id, pieces, claim: tender.reference === 'once' ? claim : null };
}

/** Whether an earlier run of the same command has taken these pieces. Taking them again would count them twice. */
export function hasTaken({ tenders }: Sale, { id, pieces }: TenderOrder): boolean {
  const isSame = (taken: Piece, index: number): boolean => {
    const { value = taken.value, ...given } = pieces[index] ?? {};
    return value === taken.value && (!taken.reference || keyOf(given) === keyOf(taken));
  };
  return tenders.some(
    ({ proof: { own } }) => own?.id === id && own.pieces.length === pieces.length && own.pieces.every(isSame),
  );
}

export function ownOfferOf(core: Core, sale: Sale, { id, pieces }: TenderOrder): OwnOffer {
  const { room = 0, name = id } = tendersOffered(core, sale).find((tender) => tender.id === id) ?? {};
  if (room === 0) throw new Refusal('tender-pays-nothing', name);
  const valued = pieces.map(({ value = room, reference }) => ({ value, reference }));
  return ownOffer.parse({ method: 'own', tender: id, pieces: valued });
}
