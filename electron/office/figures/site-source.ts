import { entryOf, type JournalRow } from '../../../shared/journal/entries.ts';
import { takingsOf } from '../../../shared/journal/row-takings.ts';
import type { Answered, Asked } from '../../../shared/site/calls.ts';
import type { TerminalClosing } from '../../../shared/site/office-calls.ts';
import { addTakings, NEWEST_FIGURE, type Takings } from '../../../shared/takings.ts';
import type { HubReader } from '../../site/link.ts';
import { pagesOfDays, readFromHub } from '../../site/reading.ts';
import { rosterOf } from '../../site/roster.ts';
import type { Source } from './source.ts';

/** Some days of one terminal or of them all, from the hub. Within a day, terminals come in the order of the roster. */
export function siteSource(site: HubReader, days: Asked<'days.read'>): Source {
  const { environment } = days;
  const roster = new Map(rosterOf(site).map((terminal) => [terminal.id, terminal]));
  const numberOf = (id: string): number => roster.get(id)?.number ?? 0;
  const inOrder = <Item extends { day: number; terminal: string }>(items: Item[]): Item[] =>
    items.toSorted((a, b) => a.day - b.day || numberOf(a.terminal) - numberOf(b.terminal));

  async function* piecesOf(terminal: string, day: number): AsyncGenerator<JournalRow[]> {
    let after: Answered<'pieces.read'>['next'] = null;
    do {
      const page: Answered<'pieces.read'> = await readFromHub(site, 'pieces.read', {
        environment,
        day,
        terminal,
        after,
      });
      yield page.rows;
      after = page.next;
    } while (after);
  }

  /** An older closing lacks the newer figures, which are taken from the rows that it closed. */
  async function fullTakings(
    { terminal, day, seq, record }: TerminalClosing,
    afterSeq: number,
  ): Promise<Takings> {
    if (Object.hasOwn(record.takings, NEWEST_FIGURE)) return record.takings;
    let takings = addTakings([]);
    for await (const rows of piecesOf(terminal, day)) {
      const closed = rows.filter((row) => afterSeq < row.seq && row.seq < seq);
      takings = addTakings([takings, ...closed.map((row) => takingsOf(entryOf(row), environment))]);
    }
    return { ...takings, ...record.takings };
  }

  return {
    takings: () => pagesOfDays(site, 'days.read', days),
    async *closings() {
      const previous = new Map<string, number>();
      for await (const page of pagesOfDays(site, 'closings.read', days))
        for (const closing of inOrder(page)) {
          yield {
            ...closing.record,
            takings: await fullTakings(closing, previous.get(closing.terminal) ?? 0),
          };
          previous.set(closing.terminal, closing.seq);
        }
    },
    async *rows() {
      for await (const page of pagesOfDays(site, 'days.read', days))
        for (const { terminal, day } of inOrder(page)) {
          const terminalId = roster.get(terminal)?.terminalId ?? terminal;
          for await (const rows of piecesOf(terminal, day)) yield { day, environment, terminalId, rows };
        }
    },
  };
}
