import type { GateView } from '../../../shared/contract/gate.ts';
import { localTime } from '../../../shared/moment.ts';
import type { Direction } from '../../../shared/occupancy.ts';
import type { Movement } from '../../../shared/site/facts.ts';
import { listenToScanner } from '../../connectors/devices/scanner.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { createTurns } from '../../platform/system/long-work.ts';
import type { Reader } from '../../selling/badges/reading.ts';
import { signIn } from '../../selling/staff/commands.ts';
import { identifyManager } from '../../selling/staff/members.ts';
import type { Session } from '../../selling/staff/session.ts';
import { zoneOfGate } from '../../selling/zones/zones.ts';
import type { SiteLink } from '../../site/link.ts';
import { knownTicket } from '../../site/tickets.ts';
import { readScreen } from '../till/screen.ts';
import { admitAlone, admitOnSite, type Ruling } from './admit.ts';
import { movementNow, notePassage } from './movements.ts';
import { type Passages, watchPassages } from './passages.ts';
import { type Answer, lastScans, showAnswer } from './screen.ts';
import { turnableReader } from './turning.ts';

export interface GateParts {
  site: SiteLink | null;
  session: Session;
  /** Whether the terminal runs as a gate. */
  dedicated: boolean;
  /** A single command opens neither the turnstile nor the second reader. */
  hasDevices: boolean;
  onChange(): void;
}

export interface Gate {
  commands: Topic<'control'>;
  view(): GateView;
  passages: Passages | null;
  stop(): Promise<unknown>;
}

/** What is recorded if staff let someone in whom the gate has not. */
type Override = Pick<Movement, 'way'> & Partial<Pick<Movement, 'ticketId' | 'entries' | 'heads'>>;

function answerOf(
  { admission, name, tariff = null, proof, claim, reread }: Ruling,
  direction: Direction,
): Answer {
  const asked = admission.kind === 'valid' && direction === 'in' ? proof : null;
  const heads = claim?.scope?.heads ?? 1;
  const balance = admission.kind === 'valid' ? admission.on : undefined;
  return {
    admission,
    direction,
    name,
    tariff: balance?.of.name ?? tariff,
    proof: asked,
    heads,
    twist: reread ? 'reread' : null,
  };
}

/** A ticket that staff accept out of its time, its zone or a zone's room is spent as any other. */
function overriding({ store }: Core, { admission, claim }: Ruling): Override {
  if (!claim) return { way: 'let-in' };
  const ticket = { ticketId: claim.id, entries: claim.entries, heads: claim.scope?.heads ?? 1 };
  if (admission.kind === 'full') return { ...ticket, way: admission.free ?? 'entry' };
  const isGood = ['early', 'expired', 'zone'].includes(admission.kind);
  const hasEntry = claim.entries !== null && knownTicket(store, claim.id).count < claim.entries;
  return { ...ticket, way: isGood && hasEntry ? 'entry' : 'let-in' };
}

export function createGate(core: Core, { site, session, dedicated, hasDevices, onChange }: GateParts): Gate {
  const { store, settings, clock, log } = core;
  const { direction: usual = 'in', otherReader } = settings.gate ?? {};
  const inTurn = createTurns();
  const way = turnableReader(core, session, usual, onChange);
  let refused: { serial: number; answer: Answer; override: Override } | null = null;
  let readerState: GateView['otherReader'] = otherReader ? 'down' : 'absent';
  const passages =
    hasDevices && settings.turnstile
      ? watchPassages(core, settings.turnstile, {
          onChange,
          onGivenBack(serial, answer, { way, ticketId, entries, heads }) {
            if (way !== 'exit') refused = { serial, answer, override: { way, ticketId, entries, heads } };
          },
        })
      : null;

  function scan(text: string, direction: Direction, reader?: Reader): undefined | Promise<undefined> {
    const awaited = (): string[] | null => passages?.awaited(direction) ?? null;
    const read = { text, direction, byReader: true, reader, awaited };
    function show(ruling: Ruling): Ruling {
      const answer = answerOf(ruling, direction);
      const serial = showAnswer(core, answer);
      if (!['valid', 'wait'].includes(ruling.admission.kind))
        refused = { serial, answer, override: overriding(core, ruling) };
      return ruling;
    }
    function open(ruling: Ruling): undefined {
      if (ruling.admission.kind === 'valid' && !ruling.reread)
        passages?.open(answerOf(ruling, direction), ruling.movement);
    }
    if (!site) return open(store.write(() => show(admitAlone(core, read))));
    return inTurn(async () => open(await admitOnSite(core, site, read, show)));
  }

  const reader =
    hasDevices &&
    otherReader &&
    listenToScanner(otherReader, clock, {
      async onScan(text) {
        try {
          await scan(text, usual === 'in' ? 'out' : 'in', 'other');
        } catch (error) {
          log.error({ err: error }, 'a scan could not be judged');
        }
      },
      onHalfScan: () => {},
      onConnection(connected) {
        readerState = connected ? 'ready' : 'down';
        onChange();
      },
    });

  return {
    passages,
    commands: {
      'control.scan': ({ text, direction }) => scan(text, direction ?? way.use()),
      'control.unlock': ({ pin }) => void signIn(core, session, identifyManager(core, pin)),
      'control.turn': ({ direction }) => way.turn(direction),
      'control.let-in'({ reason, after }, by) {
        const about = refused?.serial === after ? refused : null;
        const movement = movementNow(core, { way: 'let-in', ...about?.override, note: reason, by });
        const answer: Answer = {
          ...{
            admission: { kind: 'valid', entriesLeft: null },
            direction: 'in',
            twist: 'let-in',
            proof: null,
          },
          ...{
            name: about?.answer.name ?? null,
            tariff: about?.answer.tariff ?? null,
            heads: movement.heads,
          },
        };
        store.write(() => {
          notePassage(core, movement);
          showAnswer(core, answer);
        });
        if (about) refused = null;
        passages?.open(answer, movement);
      },
    },
    view: () => ({
      dedicated,
      unlocked: session.member() !== null,
      language: readScreen(core).language,
      ...localTime(clock.now(), settings.shop.timeZone),
      zone: zoneOfGate(core),
      direction: way.direction(),
      turnstile: passages?.state() ?? 'absent',
      otherReader: readerState,
      lastScans: lastScans(store),
    }),
    stop: () => Promise.all([way.stop(), passages?.stop(), reader ? reader.stop() : null]),
  };
}
