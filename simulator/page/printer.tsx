import './printer.css';
import { Archive, Printer as PrinterIcon, ScanLine } from 'lucide-react';
import { Children, type CSSProperties, type ReactNode } from 'react';
import type { ImageView, PanelView, PaperView } from '../panel/view.ts';
import type { Line, Span } from '../printer/index.ts';
import { FONT_WIDTH_DOTS } from '../printer/paper.ts';
import { useCommands } from './connection.ts';
import { Notice, ProblemNotice } from './notice.tsx';

export function Printer({ view }: { view: PanelView }): ReactNode {
  const { papers, drawerPulses, activeOutages, columns } = view;
  const [problem, send] = useCommands();
  const present = (text: string): void => send({ type: 'presentPaper', text });
  const jammed = activeOutages.includes('printerJammed');
  return (
    <section style={{ '--paper-dots': columns * FONT_WIDTH_DOTS.A } as CSSProperties}>
      <header>
        <h2>
          <PrinterIcon /> Imprimante
        </h2>
        {/* A new key replays the highlight at each pulse. */}
        <span key={drawerPulses} className={drawerPulses > 0 ? 'drawer opened' : 'drawer'}>
          <Archive /> {drawerPulses > 0 ? `Tiroir ouvert ${drawerPulses} fois` : 'Tiroir fermé'}
        </span>
      </header>
      <div className="controls jam">
        <ProblemNotice problem={problem} />
        <button
          type="button"
          role="switch"
          aria-checked={jammed}
          onClick={() => send({ type: 'setOutage', name: 'printerJammed', active: !jammed })}
        >
          Bourrage
        </button>
      </div>
      {jammed && <Notice tone="failure">Le papier est coincé dans le massicot.</Notice>}
      {activeOutages.includes('printerOff') && <Notice tone="failure">L’imprimante est éteinte.</Notice>}
      {activeOutages.includes('paperOut') && <Notice tone="failure">Il n’y a plus de papier.</Notice>}
      {papers.length === 0 && <p className="hint no-paper">Les tickets imprimés apparaîtront ici.</p>}
      {papers.map((paper) => (
        <Paper key={paper.number} paper={paper} onScan={view.hasScanner ? present : null} />
      ))}
    </section>
  );
}

// What is printed never moves, so `Children.toArray` may key it by position.

function Paper({
  paper: { number, lines, images },
  onScan,
}: {
  paper: PaperView;
  onScan: ((text: string) => void) | null;
}): ReactNode {
  const code = images.find(({ text }) => text !== undefined)?.text;
  const imagesBefore = (index: number): ReactNode[] =>
    images.filter(({ beforeLine }) => beforeLine === index).map(drawImage);
  const rows = [
    ...lines.flatMap((line, index) => [...imagesBefore(index), drawLine(line)]),
    ...imagesBefore(lines.length),
  ];
  return (
    <article className="paper" aria-label={`Ticket ${number}`}>
      {Children.toArray(rows)}
      {onScan && code && (
        <button type="button" className="scan" onClick={() => onScan(code)}>
          <ScanLine /> Scanner ce code
        </button>
      )}
    </article>
  );
}

function drawImage({ url, width, height, align }: ImageView): ReactNode {
  return (
    <div style={{ textAlign: align }}>
      <img
        src={url}
        alt="Motif imprimé"
        width={width}
        height={height}
        style={{ '--dots': width } as CSSProperties}
      />
    </div>
  );
}

function drawLine({ align, spans }: Line): ReactNode {
  return (
    <div className="line" style={{ justifyContent: align }}>
      {Children.toArray(spans.map(drawSpan))}
    </div>
  );
}

function drawSpan({ text, font, size, bold, underline, inverted }: Span): ReactNode {
  const measures = {
    '--length': text.length,
    '--cell': FONT_WIDTH_DOTS[font],
    '--wide': size.width,
    '--tall': size.height,
  };
  return (
    <span className={inverted ? 'run inverted' : 'run'} style={measures as CSSProperties}>
      <span style={{ fontWeight: bold ? 700 : 400, textDecoration: underline ? 'underline' : 'none' }}>
        {text}
      </span>
    </span>
  );
}
