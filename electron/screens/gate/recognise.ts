import { readReceiptCode } from '../../../shared/receipt-code.ts';
import { readScan } from '../../../shared/scan/read-scan.ts';
import type { Admission } from '../../../shared/ticket.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { type FoundBadge, findBadge, type Reader } from '../../selling/badges/reading.ts';
import { findTariff } from '../../selling/catalog/tariffs.ts';
import { judgePass, passSigner } from '../../selling/memberships/pass.ts';
import { type Claim, readCode, type Signer } from '../../selling/tickets/code.ts';
import { findTicket } from '../../selling/tickets/tickets.ts';
import type { SiteLink } from '../../site/link.ts';
import { knownTicket } from '../../site/tickets.ts';

/** What someone shows at a gate, before any rule of entry is applied to it. */
export interface Shown {
  /** What it is good for. Its id is the one under which its movements are recorded. Null if it is not ours. */
  claim: Claim | null;
  /** Null for a ticket of format 71 whose sale is not known here yet. */
  name: string | null;
  /** Its name again, where that names nobody and so can stay on a screen. */
  tariff?: string | null;
  /** What staff should ask its holder to show. */
  proof: string | null;
  /** Why it lets nobody in, whatever the hub would say. */
  refusal: Admission | null;
  /** A badge admits on its purse's balances, whatever its claim says. */
  found?: FoundBadge;
}

type Recogniser = (core: Core, site: SiteLink | null, text: string, reader?: Reader) => Shown | undefined;

/** The claim of a code that any of the site's terminals has signed. */
function signedClaim(
  core: Core,
  site: SiteLink | null,
  text: string,
  signer: (key: string) => Signer,
): Claim | undefined {
  const scan = readScan(text);
  const keys = [core.ticketKey, ...(site?.records.allKept('ticket-key') ?? []).map(({ value }) => value)];
  return (scan.kind === 'code' ? scan.readings : [])
    .values()
    .flatMap((reading) => keys.values().map((key) => readCode(signer(key), reading) ?? undefined))
    .find(Boolean);
}

// A trainee at the till changes nothing at the gate, where real visitors go on coming.
const asTicket: Recogniser = (core, site, text) => {
  const { store, settings } = core;
  const claim = signedClaim(core, site, text, (key) => ({ key, environment: environmentOf(settings) }));
  if (!claim) return undefined;
  const { status, name } = findTicket(store, claim.id) ?? knownTicket(store, claim.id);
  const tariff = claim.scope && findTariff(store, claim.scope.tariff);
  return {
    claim,
    name: name ?? tariff?.name ?? null,
    tariff: name ?? tariff?.name ?? null,
    proof: tariff?.proof ?? null,
    refusal: status === 'valid' ? null : { kind: status },
  };
};

const asPass: Recogniser = (core, site, text) => {
  const environment = environmentOf(core.settings);
  const claim = signedClaim(core, site, text, (ticketKey) => passSigner({ ticketKey }, environment));
  if (!claim) return undefined;
  const { admission, name } = judgePass(core, claim.id);
  return { claim, name, proof: null, refusal: admission.kind === 'valid' ? null : admission };
};

const asTraining: Recogniser = (core, site, text) =>
  signedClaim(core, site, text, (key) => ({ key, environment: 'training' })) && {
    claim: null,
    name: null,
    proof: null,
    refusal: { kind: 'training' },
  };

const asBadge: Recogniser = (core, _site, text, reader) => {
  const found = findBadge(core, { text, reader, environment: environmentOf(core.settings) });
  if (!found) return undefined;
  const claim = { id: found.purse.id, firstDay: 0, lastDay: null, entries: null };
  return { found, claim, name: null, proof: null, refusal: found.blocked ? { kind: 'blocked' } : null };
};

/** Each gets a reader's text as it came, and the first that knows it answers. */
const RECOGNISERS: Recogniser[] = [asTicket, asPass, asTraining, asBadge];

export function recognise(core: Core, site: SiteLink | null, text: string, reader?: Reader): Shown {
  const shown = RECOGNISERS.values()
    .map((recogniser) => recogniser(core, site, text, reader))
    .find(Boolean);
  const isReceipt = readReceiptCode(text) !== null;
  return (
    shown ?? {
      claim: null,
      name: null,
      proof: null,
      refusal: { kind: 'foreign', ...(isReceipt && { receipt: true }) },
    }
  );
}
