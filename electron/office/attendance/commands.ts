import { writeFile } from 'node:fs/promises';
import type { Attendance } from '../../../shared/contract/books.ts';
import { TEXTS } from '../../../shared/language.ts';
import { isoDay } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import type { SiteLink } from '../../site/link.ts';
import { nameOfExport } from '../figures/books.ts';
import type { Days } from '../figures/stretches.ts';
import { offerPdf } from '../papers/sheets.ts';
import { attendanceOf } from './attendance.ts';
import { sheetOfLog, tableCsv } from './export.ts';

const DAYS_MAX = 731;

export function attendanceCommands(
  core: Core,
  site: SiteLink | null,
  windowFiles: WindowFiles,
): Topic<'attendance'> {
  async function read(days: Days): Promise<Attendance> {
    if (days.until - days.from >= DAYS_MAX) throw new Refusal('period-too-long', String(DAYS_MAX));
    if (site?.state().fault === null) await site.sync();
    return attendanceOf(core, site, days);
  }
  return {
    'attendance.read': read,
    async 'attendance.export'({ table, ...days }) {
      const text = tableCsv(await read(days), table);
      const name = searchForm(`frequentation ${TEXTS.fr.attendance.tables[table]}`).replaceAll(' ', '-');
      return windowFiles.offer(nameOfExport(core.settings, name, days), (path) => writeFile(path, text));
    },
    'attendance.log': async (days) =>
      offerPdf(windowFiles, `carnet sanitaire ${isoDay(days.from)} ${isoDay(days.until)}`, {
        document: sheetOfLog(core, await read(days), days),
      }),
  };
}
