import {
  type BilledLine,
  type BilledPiece,
  dueDayOf,
  type Invoice,
  ordersOf,
  reversed,
  titleOf,
  totalsOf,
} from '../../../shared/invoicing/invoice.ts';
import { DAY_MS, formatDay } from '../../../shared/moment.ts';
import { type Currency, DECIMALS, formatMoney, formatPercent } from '../../../shared/money.ts';
import { showsVat } from '../../../shared/pricing.ts';
import type { Shop } from '../../../shared/sale-record.ts';
import type { Part, PdfDocument, TableRow } from '../../platform/pdf/document.ts';
import type { Order } from '../../platform/pdf/press.ts';
import { exemptionOf, facturXOf } from './factur-x.ts';
import { addressOf, letterheadOf } from './sheets.ts';

/** A price is seldom a whole number of cents without its VAT, or after a discount. */
function unitPrice(amount: number, quantity: number, currency: Currency): string {
  const format = { style: 'currency', currency, maximumFractionDigits: DECIMALS[currency] + 2 } as const;
  return (amount / quantity / 10 ** DECIMALS[currency]).toLocaleString('fr-FR', format);
}

function titleOfPiece({ id, saleId, day, group, reference, order }: BilledPiece): string {
  const what = id === saleId ? formatDay(day) : `Remboursement sur le ${formatDay(day)}`;
  return [what, group, reference && `réf. ${reference}`, order && `commande ${order}`]
    .filter(Boolean)
    .join(' · ');
}

const VAT_NOTE =
  'Les prix sont fixés TTC. La TVA en est extraite et arrondie visite par visite : les montants HT et la TVA peuvent donc s’écarter légèrement d’un calcul fait sur le total.';

interface Layout {
  /** The sums that follow the total. */
  more?: TableRow[];
  title?(piece: BilledPiece): string;
  /** An invoice must also give each unit price without VAT. */
  withBasePrices?: boolean;
}

/** The lines of some pieces, then their totals by rate. */
export function billedParts(
  pieces: BilledPiece[],
  shop: Shop,
  { more = [], title = titleOfPiece, withBasePrices = false }: Layout,
): Part[] {
  const { currency } = shop;
  const money = (amount: number): string => formatMoney(amount || 0, currency);
  const { vat, base, total } = totalsOf({ pieces, drawn: [] });
  const taxed = showsVat(shop, vat);
  const rowOf = (line: BilledLine): TableRow => ({
    cells: [
      line.discount === 0 ? line.name : `${line.name} (après remise de ${money(Math.abs(line.discount))})`,
      String(line.quantity),
      unitPrice(line.total, line.quantity, currency),
      ...(taxed && withBasePrices ? [unitPrice(line.base, line.quantity, currency)] : []),
      ...(taxed ? [line.nature === 'gift' ? '–' : formatPercent(line.rate), money(line.base)] : []),
      money(line.total),
    ],
  });
  const figures: [string, number][] = taxed
    ? [
        ['Qté', 34],
        ['Prix TTC', 62],
        ...(withBasePrices ? [['Prix HT', 66] as [string, number]] : []),
        ['TVA', 44],
        ['Total HT', 70],
        ['Total TTC', 70],
      ]
    : [
        ['Qté', 50],
        ['Prix', 80],
        ['Total', 80],
      ];
  const taxes = vat
    .filter(({ rate }) => rate > 0)
    .map((each) => [`TVA ${formatPercent(each.rate)} sur ${money(each.base)}`, money(each.vat)]);
  const exemption = exemptionOf(pieces, shop);
  return [
    {
      kind: 'table',
      columns: [
        { title: 'Désignation' },
        ...figures.map(([name, width]) => ({ title: name, width, figure: true as const })),
      ],
      rows: pieces.flatMap((piece): TableRow[] => [
        { cells: [title(piece)], style: 'title' },
        ...piece.lines.map(rowOf),
      ]),
    },
    {
      kind: 'sums',
      rows: [
        ...(taxed ? [['Total HT', money(base)], ...taxes] : []).map((cells) => ({ cells })),
        { cells: [taxed ? 'Total TTC' : 'Total', money(total)], style: 'total' },
        ...more,
      ],
    },
    ...(taxed && taxes.length > 0 ? [{ kind: 'note', text: VAT_NOTE } as const] : []),
    ...(exemption ? [{ kind: 'note', text: exemption } as const] : []),
  ];
}

function natureOfInvoice({ pieces }: Invoice): string {
  const natures = new Set(pieces.flatMap(({ lines }) => lines.map(({ nature }) => nature === 'goods')));
  if (natures.size > 1) return 'Prestations de services et livraisons de biens.';
  return natures.has(true) ? 'Livraisons de biens.' : 'Prestations de services.';
}

function closingParts(invoice: Invoice, due: number): Part[] {
  const { form, corrects, terms, number, buyer } = invoice;
  if (form === 'statement')
    return [
      {
        kind: 'text',
        text: `Ce relevé n’est pas une facture. Il sert à ${corrects ? 'réduire ou annuler' : 'émettre'} le titre de recette.`,
      },
      { kind: 'signatures', names: ['Le régisseur : date et signature', 'Visa de l’ordonnateur'] },
    ];
  const transfer = terms.iban && `, par virement sur l’IBAN ${terms.iban.replace(/.{4}(?=.)/g, '$& ')}`;
  const payment =
    due > 0
      ? `À régler au plus tard le ${formatDay(dueDayOf(invoice))}${transfer}, en rappelant le n° ${number}.`
      : 'Facture acquittée.';
  const mentions = buyer.siret ? [terms.penalties, terms.recoveryFee, terms.discount] : [];
  return [
    ...(corrects ? [] : [{ kind: 'text', text: payment } as const]),
    { kind: 'note', text: [natureOfInvoice(invoice), ...mentions].join(' ') },
  ];
}

function documentOf(invoice: Invoice): PdfDocument {
  const { seller, environment, buyer, corrects, number, day, pieces, drawn, form } = invoice;
  const { paid, due } = totalsOf(invoice);
  const less = (label: string, amount: number): TableRow[] =>
    amount === 0 ? [] : [{ cells: [label, formatMoney(-amount, seller.currency)] }];
  const rest = corrects ? 'Porté à votre crédit' : form === 'statement' ? 'À recouvrer' : 'Reste à payer';
  const sums: TableRow[] = [
    ...less(corrects ? 'Réglé en caisse' : 'Déjà payé en caisse', paid),
    ...drawn.flatMap(({ name, advance, amount }) =>
      less(advance ? `Acompte sur ${name}` : `Trop-versé sur ${name}`, amount),
    ),
    { cells: [rest, formatMoney(due || 0, seller.currency)], style: 'total' },
  ];
  const orders = ordersOf(invoice);
  return {
    ...letterheadOf(seller, environment),
    title: `${titleOf(invoice)} ${number}`,
    facts: [
      `Date : ${formatDay(day)}`,
      corrects
        ? `${corrects.cancels ? 'Annule' : 'Corrige'} ${corrects.number} du ${formatDay(corrects.day)}`
        : '',
      orders.length === 1 ? `Commande : ${orders[0]}` : '',
      buyer.serviceCode && `Code service : ${buyer.serviceCode}`,
    ],
    addressee: addressOf(buyer),
    parts: [
      ...billedParts(pieces, seller, { more: sums, withBasePrices: true }),
      ...closingParts(invoice, due),
    ],
    at: day * DAY_MS + DAY_MS / 2,
  };
}

/** An invoice or a credit note is a Factur-X file. A town's statement is only pages. */
export function sheetOfInvoice(stored: Invoice): Order {
  const invoice = stored.corrects ? reversed(stored) : stored;
  return {
    document: documentOf(invoice),
    ...(invoice.form === 'invoice' && { invoice: facturXOf(invoice) }),
  };
}
