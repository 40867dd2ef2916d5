import { TEXTS, type VisitorLanguage } from '../language.ts';
import type { Environment, Shop } from '../sale-record.ts';
import type { Ticket } from '../ticket.ts';
import { duplicateMark } from './fiscal-slip.ts';
import { heading } from './heading.ts';
import { type Block, centred } from './layout.ts';
import { describeValidity } from './ticket-words.ts';

/** The visitor's language, and the product's name in it if the catalogue has one. */
export interface Translation {
  language: VisitorLanguage;
  name: string | undefined;
}

function translated(ticket: Ticket, { language, name }: Translation): Block[] {
  const validity = centred(describeValidity(ticket, language));
  if (!name || name === ticket.name) return [validity];
  return [centred(name, 'bold'), validity];
}

/** What a ticket says of the gates. `returns` is null where coming back is no question. */
export interface GateTerms {
  zones: string[];
  proof: string | null;
  returns: boolean | null;
}

function gateBlocks({ zones, proof, returns }: GateTerms, language: VisitorLanguage = 'fr'): Block[] {
  const comingBack = (each: VisitorLanguage): string =>
    TEXTS[each].validity[returns ? 'returns' : 'noReturn'];
  const lines = [
    zones.length > 0 && `Accès : ${zones.join(', ')}`,
    proof && `À présenter : ${proof}`,
    ...(returns === null ? [] : new Set([comingBack('fr'), comingBack(language)])),
  ];
  return lines.flatMap((line) => (line ? [centred(line)] : []));
}

/** A translation comes beside the French and never in its place, since staff read the ticket too. */
export function ticketSlip(
  shop: Shop,
  environment: Environment,
  reference: string,
  ticket: Ticket,
  copy = 0,
  translation: Translation | null = null,
  atGates: GateTerms | null = null,
  fare: Block[] = [],
): Block[] {
  return [
    ...heading(shop, environment),
    ...duplicateMark(copy),
    centred(ticket.name, 'large'),
    ...((ticket.scope?.heads ?? 1) > 1
      ? [centred(`Groupe de ${ticket.scope?.heads} personnes`, 'bold')]
      : []),
    centred(describeValidity(ticket, 'fr')),
    ...(translation ? translated(ticket, translation) : []),
    ...(atGates ? gateBlocks(atGates, translation?.language) : []),
    ...fare,
    { kind: 'qr', text: ticket.code },
    centred(`Billet n° ${ticket.position} - Réf. ${reference}`),
  ];
}
