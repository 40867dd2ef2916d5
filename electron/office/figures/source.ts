import type { ClosingRecord } from '../../../shared/closing.ts';
import type { JournalRow } from '../../../shared/journal/entries.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Takings } from '../../../shared/takings.ts';
import { explainedClosing, fullTakings, takingsBetween } from '../../books/day/stored-closings.ts';
import { pagesOfRows, recorded } from '../../books/journal/journal.ts';
import type { Books } from '../../platform/core/core.ts';
import { breathe } from '../../platform/system/long-work.ts';
import type { Stretch } from './stretches.ts';

export interface PageOfRows {
  day: number;
  environment: Environment;
  terminalId: string;
  rows: JournalRow[];
}

/** The books that figures and exports are made from, oldest first. Each reading lets a sale go first as it goes. */
export interface Source {
  /** A day can come in several parts, which add up. `terminal` is an id at the hub. */
  takings(): AsyncIterable<{ day: number; terminal?: string; takings: Takings }[]>;
  closings(): AsyncIterable<ClosingRecord>;
  rows(): AsyncIterable<PageOfRows>;
}

/** Some stretches of this terminal's own journal. */
export function ownSource({ store, settings }: Books, stretches: Stretch[]): Source {
  function takingsIn({ open, environment, afterSeq, lastSeq }: Stretch): Takings {
    return open
      ? takingsBetween(store, environment, afterSeq, lastSeq)
      : fullTakings(store, lastSeq, recorded(store, 'closing', lastSeq).entry, 'gestures');
  }

  return {
    async *takings() {
      for (const stretch of stretches) {
        yield [{ day: stretch.day, takings: takingsIn(stretch) }];
        await breathe();
      }
    },
    async *closings() {
      for (const { lastSeq } of stretches.filter(({ open }) => !open)) {
        const { entry } = explainedClosing(store, lastSeq);
        yield { ...entry, takings: fullTakings(store, lastSeq, entry) };
        await breathe();
      }
    },
    async *rows() {
      for (const { day, environment, afterSeq, lastSeq } of stretches)
        for (const rows of pagesOfRows(store, afterSeq, lastSeq))
          yield { day, environment, terminalId: settings.terminalId, rows };
    },
  };
}
