import { packZip } from '../system/zip.ts';
import type { Cell } from './csv.ts';
import { columnLetters } from './table.ts';

// The workbook is written a page at a time: libraries build a sheet in one go, which would stop the till.

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** The styles, in the order of `cellXfs`. The Text format keeps a code a text when it is edited. */
const STYLE = { general: 0, header: 1, text: 2, whole: 3, cents: 4 };
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="5">${[0, 0, 49, 1, 2].map(styleOf).join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

function styleOf(format: number, index: number): string {
  const font = Number(index === STYLE.header);
  return `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
}

export interface Column {
  header: string;
  /** The column's width, in characters. */
  width: number;
}

type Pages = Iterable<Cell[][]> | AsyncIterable<Cell[][]>;

/** One sheet, whose headers stay in view. */
export async function xlsxFile(sheet: string, columns: Column[], pages: Pages): Promise<Buffer> {
  const part = (name: string, type: string): string =>
    `<Override PartName="/xl/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${part('workbook', 'sheet.main')}${part('worksheets/sheet1', 'worksheet')}${part('styles', 'styles')}</Types>`,
    '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
    'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>
<sheets><sheet name="${escaped(sheet)}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/styles.xml': STYLES,
  };
  const chunks: Buffer[] = [];
  await packZip(
    async (bytes) => chunks.push(bytes),
    async (add) => {
      for (const [name, xml] of Object.entries(parts)) await add(name, XML + xml);
      await add('xl/worksheets/sheet1.xml', worksheet(columns, pages));
    },
  );
  return Buffer.concat(chunks);
}

function relations(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

async function* worksheet(columns: Column[], pages: Pages): AsyncGenerator<string> {
  let number = 0;
  function row(cells: Cell[]): string {
    number += 1;
    const textStyle = number === 1 ? STYLE.header : STYLE.text;
    const placed = cells.map((cell, index) => cellXml(cell, `${columnLetters(index)}${number}`, textStyle));
    return `<row r="${number}">${placed.join('')}</row>`;
  }
  const widths = columns.map(
    ({ width }, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  yield `${XML}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join('')}</cols><sheetData>${row(columns.map(({ header }) => header))}`;
  for await (const page of pages) yield page.map(row).join('');
  yield '</sheetData></worksheet>';
}

function cellXml(cell: Cell, place: string, textStyle: number): string {
  const numeric = (value: number, style: number): string =>
    `<c r="${place}" s="${style}"><v>${value}</v></c>`;
  if (cell === null) return '';
  if (typeof cell === 'number') return numeric(cell, STYLE.general);
  if (typeof cell === 'string')
    return `<c r="${place}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
  if ('code' in cell) return cellXml(cell.code, place, textStyle);
  return numeric(cell.figure / 10 ** cell.decimals, cell.decimals === 0 ? STYLE.whole : STYLE.cents);
}

/** In the file, `_x0041_` stands for `A`. That is also the only way to write what XML forbids. */
function escaped(text: string): string {
  const hex = (character: string): string =>
    character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text
    .replace(/_(?=x[\da-fA-F]{4}_)|[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => `_x${hex(character)}_`)
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
