import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import type { Invoice } from '@e-invoice-eu/core';
import type { PdfDocument } from './document.ts';

// The libraries that make a PDF take a second to load and run, which would hold a sale up. So this file is also the entry
// of a thread that does the work. Import it with `import()`, which gives it a file of its own in the build.

export interface Order {
  document: PdfDocument;
  /** With it, the PDF is a Factur-X invoice. */
  invoice?: Invoice;
}

type Answer = { id: number } & ({ bytes: Uint8Array } | { error: unknown });

const ROLE = 'pdf press';
/** The thread holds some 100 MB, and ends once nobody has needed it for this long. */
const IDLE_MS = 20_000;

type Tree = { [name: string]: Tree };

/** The XML writer decodes a text once, then takes any `&D;` that is left for an entity, which it does not escape. */
function escapeAmpersands(node: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(node))
    if (typeof value === 'string') node[name] = value.replaceAll('&', '&amp;amp;');
    else if (value && typeof value === 'object') escapeAmpersands(value as Tree);
}

/** The library keeps the buyer's order number for its extended profile. EN 16931 has it too, and Chorus Pro needs it. */
function addOrder(xml: Tree, invoice: Invoice): void {
  const order = invoice['ubl:Invoice']['cac:OrderReference']?.['cbc:ID'];
  const agreement =
    xml['rsm:CrossIndustryInvoice']?.['rsm:SupplyChainTradeTransaction']?.[
      'ram:ApplicableHeaderTradeAgreement'
    ];
  if (order && agreement)
    Object.assign(agreement, { 'ram:BuyerOrderReferencedDocument': { 'ram:IssuerAssignedID': order } });
}

async function make({ document, invoice }: Order): Promise<Uint8Array> {
  const pages = await (await import('./draw.ts')).drawPdf(document);
  if (!invoice) return pages;
  const { InvoiceService } = await import('@e-invoice-eu/core');
  const silent = { log() {}, warn() {}, error() {} };
  return (await new InvoiceService(silent).generate(invoice, {
    ...{ format: 'Factur-X-EN16931', lang: 'fr-FR' },
    pdf: { buffer: pages, filename: 'facture.pdf', mimetype: 'application/pdf' },
    async postProcessor(xml) {
      addOrder(xml as Tree, invoice);
      escapeAmpersands(xml as Tree);
    },
    customMetadata: { title: document.title, subject: document.title, creator: 'Guichet' },
  })) as Uint8Array;
}

if (!isMainThread && workerData === ROLE)
  parentPort?.on('message', ({ id, ...order }: Order & { id: number }) =>
    make(order).then(
      (bytes) => parentPort?.postMessage({ id, bytes }),
      (error) =>
        parentPort?.postMessage({ id, error: new Error(`${error} ${JSON.stringify(error?.errors ?? '')}`) }),
    ),
  );

let running: { thread: Worker; idle: NodeJS.Timeout } | null = null;
let lastId = 0;
const awaited = new Map<number, PromiseWithResolvers<Buffer>>();

function start(): NonNullable<typeof running> {
  const thread = new Worker(new URL(import.meta.url), { workerData: ROLE, execArgv: [] });
  function end(error: unknown): void {
    if (running?.thread !== thread) return;
    running = null;
    for (const { reject } of awaited.values()) reject(error);
    awaited.clear();
    void thread.terminate();
  }
  const idle = setTimeout(() => (awaited.size > 0 ? idle.refresh() : end(null)), IDLE_MS).unref();
  thread.on('error', end).on('exit', () => end(new Error('The thread that makes PDFs has ended.')));
  thread.on('message', (answer: Answer) => {
    if ('bytes' in answer) awaited.get(answer.id)?.resolve(Buffer.from(answer.bytes));
    else awaited.get(answer.id)?.reject(answer.error);
    awaited.delete(answer.id);
    idle.refresh();
    if (awaited.size === 0) thread.unref();
  });
  return { thread, idle };
}

export function pressPdf(order: Order): Promise<Buffer> {
  running ??= start();
  const [id, answer] = [++lastId, Promise.withResolvers<Buffer>()];
  awaited.set(id, answer);
  running.thread.ref();
  running.thread.postMessage({ id, ...order });
  return answer.promise;
}
