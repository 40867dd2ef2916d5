import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import QRCode from 'qrcode';
import type { Column, Part, PdfDocument, TableRow } from './document.ts';
import { drawable } from './drawable.ts';

type Pdf = InstanceType<typeof PDFDocument>;

const MARGIN = 48;
const WIDTH = 595.28 - 2 * MARGIN;
const PADDING = 4;
const [INK, MUTED, LINE, TINT, DANGER] = ['#16202a', '#56626e', '#c9d0d6', '#eef1f4', '#b3261e'];

const STYLES: Record<'heading' | 'text' | 'note', [font: 'plain' | 'bold', size: number, colour: string]> = {
  heading: ['bold', 11.5, INK],
  text: ['plain', 9.5, INK],
  note: ['plain', 8, MUTED],
};

const fontFile = (weight: number): string =>
  createRequire(import.meta.url).resolve(`@fontsource/inter/files/inter-latin-${weight}-normal.woff`);

function write(pdf: Pdf, text: string, x: number, width: number, figure = false): void {
  pdf.text(drawable(text), x, pdf.y, {
    width,
    align: figure ? 'right' : 'left',
    features: figure ? ['tnum'] : [],
  });
}

const use = (pdf: Pdf, font: 'plain' | 'bold', size: number, colour = INK): Pdf =>
  pdf.font(font).fontSize(size).fillColor(colour);

/** Turns the page if this much would not fit. Returns whether it did. */
function makeRoom(pdf: Pdf, height: number): boolean {
  if (pdf.y + height <= pdf.page.maxY()) return false;
  pdf.addPage();
  return true;
}

function drawBlock(pdf: Pdf, [name = '', ...lines]: string[], x: number, width: number): void {
  write(use(pdf, 'bold', 11), name, x, width);
  for (const line of lines.filter(Boolean)) write(use(pdf, 'plain', 9.5), line, x, width);
}

function drawHead(pdf: Pdf, { title, facts, issuer, addressee, warning }: PdfDocument): void {
  const [half, right] = [WIDTH / 2 - 12, MARGIN + WIDTH / 2 + 12];
  drawBlock(pdf, issuer, MARGIN, half);
  const issuerEnd = pdf.y;
  pdf.y = MARGIN - 3;
  write(use(pdf, 'bold', 16), title, right, half);
  for (const fact of facts.filter(Boolean)) write(use(pdf, 'plain', 9.5), fact, right, half);
  if (warning) write(use(pdf, 'bold', 10, DANGER), warning, right, half);
  pdf.y = Math.max(pdf.y, issuerEnd) + 18;
  if (!addressee) return;
  drawBlock(pdf, addressee, right, half);
  pdf.y += 18;
}

function drawTable(pdf: Pdf, columns: Column[], rows: TableRow[], left = MARGIN): void {
  const whole = MARGIN + WIDTH - left;
  const rest = columns.reduce((room, { width = 0 }) => room - width, whole);
  const hasHeader = columns.some(({ title }) => title);

  function drawRow({ cells, style }: TableRow, isHeader = false): void {
    const widths = style === 'title' ? [whole] : columns.map(({ width = rest }) => width);
    const setFont = (): Pdf =>
      use(pdf, style || isHeader ? 'bold' : 'plain', isHeader ? 8 : 9, isHeader ? MUTED : INK);
    const heights = widths.map((width, index) =>
      setFont().heightOfString(drawable(cells[index] ?? '') || ' ', { width: width - 2 * PADDING }),
    );
    const height = Math.max(...heights) + 2 * PADDING;
    // A title stays with the row under it.
    if (makeRoom(pdf, style === 'title' || isHeader ? 2 * height : height) && hasHeader && !isHeader)
      drawHeader();
    const top = pdf.y;
    if (style === 'title') pdf.rect(left, top, whole, height).fill(TINT);
    let x = left;
    for (const [index, width] of widths.entries()) {
      pdf.y = top + PADDING;
      write(
        setFont(),
        cells[index] ?? '',
        x + PADDING,
        width - 2 * PADDING,
        style !== 'title' && columns[index]?.figure,
      );
      x += width;
    }
    pdf.y = top + height;
    pdf
      .moveTo(left, pdf.y)
      .lineTo(left + whole, pdf.y)
      .lineWidth(isHeader ? 1 : 0.4)
      .stroke(isHeader ? MUTED : LINE);
  }
  const drawHeader = (): void => drawRow({ cells: columns.map(({ title }) => title) }, true);

  if (hasHeader) drawHeader();
  for (const row of rows) drawRow(row);
  pdf.y += 14;
}

function drawSignatures(pdf: Pdf, names: string[]): void {
  const [height, width] = [84, (WIDTH + 16) / names.length - 16];
  makeRoom(pdf, height + 8);
  const top = pdf.y + 8;
  for (const [index, name] of names.entries()) {
    const x = MARGIN + index * (width + 16);
    pdf.rect(x, top, width, height).lineWidth(0.6).stroke(LINE);
    pdf.y = top + 6;
    write(use(pdf, 'plain', 9, MUTED), name, x + 8, width - 16);
  }
  pdf.y = top + height + 14;
}

function drawCode(pdf: Pdf, { title, lines, code }: Extract<Part, { kind: 'code' }>): void {
  const [side, inset] = [110, 20];
  makeRoom(pdf, side + 2 * inset);
  const top = pdf.y;
  const { modules } = QRCode.create(code);
  const dot = side / modules.size;
  pdf
    .rect(MARGIN, top, WIDTH, side + 2 * inset)
    .lineWidth(0.6)
    .stroke(LINE);
  for (const [index, isDark] of modules.data.entries())
    if (isDark)
      pdf.rect(
        MARGIN + inset + (index % modules.size) * dot,
        top + inset + Math.floor(index / modules.size) * dot,
        dot,
        dot,
      );
  pdf.fill('black');
  pdf.y = top + inset;
  drawBlock(pdf, [title, ...lines], MARGIN + side + 2 * inset, WIDTH - side - 3 * inset);
  pdf.y = top + side + 2 * inset + 12;
}

function drawPart(pdf: Pdf, part: Part): void {
  if (part.kind === 'table') drawTable(pdf, part.columns, part.rows);
  else if (part.kind === 'code') drawCode(pdf, part);
  else if (part.kind === 'signatures') drawSignatures(pdf, part.names);
  else if (part.kind === 'sums') {
    makeRoom(pdf, 20 * part.rows.length);
    drawTable(pdf, [{ title: '' }, { title: '', width: 90, figure: true }], part.rows, MARGIN + WIDTH - 290);
  } else {
    if (part.kind === 'heading') makeRoom(pdf, 70);
    write(use(pdf, ...STYLES[part.kind]), part.text, MARGIN, WIDTH);
    pdf.moveDown(0.4);
  }
}

function drawFeet(pdf: Pdf, { title, issuer, warning }: PdfDocument): void {
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    pdf.page.margins.bottom = 0;
    pdf.y = pdf.page.height - 38;
    const words = [warning, issuer[0], title, `${page + 1} / ${count}`].filter(Boolean);
    write(use(pdf, 'plain', 7.5, MUTED), words.join(' · '), MARGIN, WIDTH, true);
  }
}

export function drawPdf(document: PdfDocument): Promise<Buffer> {
  const pdf = new PDFDocument({
    ...{ size: 'A4', margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: MARGIN + 8 } },
    ...{ bufferPages: true, lang: 'fr-FR', pdfVersion: '1.7', font: fontFile(400) },
    info: { Title: document.title, Creator: 'Guichet', CreationDate: new Date(document.at) },
  });
  pdf.registerFont('plain', fontFile(400)).registerFont('bold', fontFile(600));
  drawHead(pdf, document);
  for (const part of document.parts) drawPart(pdf, part);
  drawFeet(pdf, document);
  pdf.end();
  return buffer(pdf);
}
