import { posix } from 'node:path';
import iconv from 'iconv-lite';
import { oneLine } from '../../../shared/text.ts';
import type { Pace } from '../system/long-work.ts';
import { type Merges, mergesOf, withMerges } from './merged-cells.ts';
import { type Row, requireWithin, type Table, UnreadableTable } from './table.ts';
import { cellsOf, looksOf, stringOf, type Workbook } from './xlsx-cells.ts';
import { allElements, attribute, firstElement, pacedElements } from './xml.ts';
import { type Archive, openZip } from './zip.ts';

const WORKBOOK = 'xl/workbook.xml';
/** Excel allows 31 characters, and other programs more. */
const SHEET_NAME_MAX_LENGTH = 100;
/** The memory that a string takes, even an empty one. */
const STRING_OVERHEAD_BYTES = 32;

/** A row that is only coloured, or whose formulas give nothing, has no value. */
const HAS_VALUE = /<(?:\w+:)?(?:v>[^<]|v\s|is>)/;

/** The visible sheets, in the order of their tabs. */
export async function xlsxTables(bytes: Buffer, pace: Pace): Promise<Table[]> {
  const archive = openZip(bytes);
  const path = await workbookPath(archive);
  const index = String(await readXml(archive, path));
  const parts = await partsOf(archive, path);
  const part = async (type: string): Promise<Buffer> => {
    const found = [...parts.values()].find((known) => known.type === type && archive.has(known.path));
    return found ? readXml(archive, found.path) : Buffer.alloc(0);
  };

  const workbook: Workbook = {
    strings: [],
    cellsRead: 0,
    expand: archive.expand,
    looks: looksOf(String(await part('styles'))),
    from1904: /^(?:1|true)$/.test(attribute(firstElement(index, 'workbookPr'), 'date1904') ?? ''),
  };
  for await (const { content } of pacedElements(await part('sharedStrings'), 'si', pace)) {
    archive.expand(STRING_OVERHEAD_BYTES);
    requireWithin('too-many-texts', workbook.strings.push(stringOf(content)));
  }

  const sheets = allElements(index, 'sheet').filter(
    (sheet) => (attribute(sheet, 'state') ?? 'visible') === 'visible',
  );
  requireWithin('too-many-sheets', sheets.length);
  return sheets.map((sheet) => {
    let xml: Buffer | undefined;
    let merges: Merges | undefined;
    return {
      name: oneLine(attribute(sheet, 'name') ?? '').slice(0, SHEET_NAME_MAX_LENGTH),
      separator: null,
      async *rows() {
        xml ??= await readXml(archive, parts.get(attribute(sheet, 'id'))?.path ?? '');
        merges ??= await mergesOf(xml, pace);
        const rows = rowsOf(xml, workbook, pace);
        yield* merges.size === 0 ? rows : withMerges(rows, merges, archive.expand);
      },
    };
  });
}

/** Some programs put the workbook elsewhere than Excel does, and say where in the package's links. */
async function workbookPath(archive: Archive): Promise<string> {
  if (archive.has(WORKBOOK)) return WORKBOOK;
  const format = formatOf(archive);
  const parts = format === '.zip' && archive.has('_rels/.rels') ? await partsOf(archive, '') : [];
  const main = [...parts.values()].find(({ type, path }) => type === 'officeDocument' && /book/i.test(path));
  if (!main) throw new UnreadableTable('format-unsupported', { detail: format });
  return main.path;
}

/** A part in UTF-8, although the standard allows UTF-16 too. */
async function readXml(archive: Archive, path: string): Promise<Buffer> {
  const bytes = await archive.read(path);
  const wide = bytes.length > 1 && (bytes[0] === 0 || bytes[1] === 0 || (bytes[0] ?? 0) >= 0xfe);
  if (!wide) return bytes;
  archive.expand(bytes.length);
  return Buffer.from(iconv.decode(bytes, 'utf-16'));
}

function formatOf(archive: Archive): string {
  if (archive.has('content.xml')) return '.ods';
  if (archive.has('xl/workbook.bin')) return '.xlsb';
  if (archive.has('Index/Document.iwa')) return 'Numbers';
  return archive.has('word/document.xml') ? 'Word' : '.zip';
}

/** The parts that a part links to, by the id under which it knows them. */
async function partsOf(
  archive: Archive,
  owner: string,
): Promise<Map<string | undefined, { type: string; path: string }>> {
  const { dir, base } = posix.parse(owner);
  const links = String(await readXml(archive, posix.join(dir, '_rels', `${base}.rels`)));
  return new Map(
    allElements(links, 'Relationship').map((link) => [
      attribute(link, 'Id'),
      {
        type: posix.basename(attribute(link, 'Type') ?? ''),
        path: posix.resolve('/', dir, attribute(link, 'Target') ?? '').slice(1),
      },
    ]),
  );
}

async function* rowsOf(xml: Buffer, workbook: Workbook, pace: Pace): AsyncGenerator<Row> {
  let [number, count] = [0, 0];
  for await (const row of pacedElements(xml, 'row', pace)) {
    requireWithin('too-many-lines', ++count);
    number = Number.parseInt(attribute(row, 'r') ?? '', 10) || number + 1;
    if (HAS_VALUE.test(row.content)) yield { number, cells: () => cellsOf(row.content, workbook) };
  }
}
