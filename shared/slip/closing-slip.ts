import { formatRanges } from '../breakdown.ts';
import { type Drawer, differenceOf, ownLinesOf, type Pile, type Report, worthOf } from '../closing.ts';
import { TEXTS } from '../language.ts';
import { formatDay, formatMoment, formatMonth, isoDay } from '../moment.ts';
import { formatMoney } from '../money.ts';
import { addTakings, netOf, settledOf, type Takings, tenderLinesOf } from '../takings.ts';
import { duplicateMark, type Money, signatureLine, vatBlocks } from './fiscal-slip.ts';
import { heading } from './heading.ts';
import { type Block, centred, detail, pair } from './layout.ts';

/** What makes a report a closing. */
export interface Seal {
  number: number;
  signature: string;
  duplicate: number;
}

const RULE: Block = { kind: 'rule' };

function titleOf({ period, firstDay }: Report): string {
  if (period === 'day') return `Journée du ${formatDay(firstDay)}`;
  return period === 'month' ? `Mois : ${formatMonth(firstDay)}` : `Année ${isoDay(firstDay).slice(0, 4)}`;
}

/** A Z report, or with no seal an X report. */
export function closingSlip(report: Report, seal: Seal | null): Block[] {
  const { shop, perpetual, drawer } = report;
  // A closing of version 0.1 lacks the newer figures, and prints as it first did once they are zero.
  const takings = addTakings([report.takings]);
  const money: Money = (amount) => formatMoney(amount || 0, shop.currency);
  return [
    ...heading(shop, report.environment),
    ...duplicateMark(seal?.duplicate ?? 0),
    centred(seal ? `Clôture Z n° ${seal.number}` : 'Rapport X', 'large'),
    centred(titleOf(report), 'bold'),
    pair(report.terminalId, report.operator),
    pair('Établi le', formatMoment(report.issuedAt, shop.timeZone)),
    RULE,
    ...takingsBlocks(takings, money),
    RULE,
    ...vatBlocks({ vat: takings.vat, total: netOf(takings) }, money, shop),
    ...tariffBlocks(takings, money),
    ...(drawer ? [RULE, ...drawerBlocks(drawer, takings, money)] : []),
    ...gestureBlocks(takings, money),
    RULE,
    pair('Total perpétuel', money(netOf(perpetual)), 'bold'),
    detail('Ventes', money(perpetual.sales)),
    detail('Remboursements', money(-perpetual.refunds)),
    { kind: 'gap' },
    seal ? signatureLine(report.software, seal.signature) : centred('La journée reste ouverte.'),
  ];
}

function takingsBlocks(takings: Takings, money: Money): Block[] {
  const {
    saleCount,
    refundCount,
    abandonCount,
    trainingCount,
    discounts,
    losses,
    manualCard,
    voucherSurplus,
  } = takings;
  const ifAny = (figure: number, block: Block): Block[] => (figure === 0 ? [] : [block]);
  return [
    pair(`Ventes (${saleCount})`, money(takings.sales)),
    ...ifAny(discounts, detail('après remises de', money(discounts))),
    pair(`Remboursements (${refundCount})`, money(-takings.refunds)),
    pair('NET', money(netOf(takings)), 'large'),
    ...ifAny(takings.giftsSold, pair('Cartes cadeaux vendues, hors net', money(takings.giftsSold))),
    ...ifAny(takings.giftsRefunded, pair('Cartes cadeaux remboursées', money(-takings.giftsRefunded))),
    ...ifAny(settledOf(takings), pair('Règlements et acomptes, hors net', money(settledOf(takings)))),
    ...ifAny(losses, pair('Impayés', money(-losses))),
    ...ifAny(abandonCount, pair('Ventes abandonnées', String(abandonCount))),
    ...ifAny(trainingCount, pair(`Formation (${trainingCount}), hors total`, money(takings.training))),
    { kind: 'gap' },
    ...tenderLinesOf(takings).flatMap(({ kind, received, returned, own }) => [
      pair(own?.name ?? TEXTS.fr.takings.tenders[kind], money(received - returned)),
      ...(own?.surplus ? [detail('et trop-perçu', money(own.surplus))] : []),
      ...ifAny(returned, detail(`reçu\u00a0${money(received)}, rendu\u00a0${money(returned)}`, '')),
      ...(kind === 'card-terminal' && manualCard !== 0
        ? [
            detail(TEXTS.fr.takings.cardParts.linked, money(received - returned - manualCard)),
            detail(TEXTS.fr.takings.cardParts.manual, money(manualCard)),
          ]
        : []),
    ]),
    ...ifAny(voucherSurplus, pair('Trop-perçu sur chèques papier', money(voucherSurplus))),
  ];
}

function tariffBlocks({ tariffs = [] }: Takings, money: Money): Block[] {
  const blocks = tariffs.flatMap(({ name, price, issued, cancelled, total, ranges }) => [
    pair(`${name}, ${price === 0 ? 'gratuit' : money(price)}`, money(total)),
    detail(
      `${issued}\u00a0émis${cancelled > 0 ? `, ${cancelled}\u00a0annulé${cancelled > 1 ? 's' : ''}` : ''}`,
      ranges.length > 0 ? `n° ${formatRanges(ranges)}` : '',
    ),
  ]);
  return blocks.length > 0
    ? [RULE, { kind: 'text', text: 'Billets, une série par prix', emphasis: 'bold' }, ...blocks]
    : [];
}

function gestureBlocks({ gestures }: Takings, money: Money): Block[] {
  const blocks = [...Map.groupBy(gestures, ({ operator }) => operator)].flatMap(
    ([operator, own]): Block[] => [
      { kind: 'text', text: operator, emphasis: 'bold' },
      ...own.map(({ what, count, amount }) =>
        detail(`${TEXTS.fr.takings.gestures[what]} (${count})`, amount === 0 ? '' : money(amount)),
      ),
    ],
  );
  return blocks.length > 0 ? [RULE, ...blocks] : [];
}

function drawerBlocks(drawer: Drawer, { cashIn, cashOut, toSafe }: Takings, money: Money): Block[] {
  const difference = differenceOf(drawer);
  const counted = (piles: Pile[] | undefined, gap = 0): Block[] =>
    piles === undefined
      ? []
      : [
          pair('Compté', money(worthOf(piles))),
          ...piles
            .filter(({ count }) => count > 0)
            .map(({ value, count }) => detail(`${count} x ${money(value)}`, money(count * value))),
          pair('Écart', money(gap), 'bold'),
        ];
  const hasVouchers = drawer.expectedVouchers !== 0 || worthOf(drawer.count?.vouchers ?? []) > 0;
  return [
    pair('Fond de caisse', money(drawer.float)),
    pair('Apports', money(cashIn)),
    pair('Retraits', money(-cashOut)),
    ...(toSafe === 0 ? [] : [detail('dont mis au coffre', money(toSafe))]),
    pair('Espèces attendues', money(drawer.expectedCash)),
    ...counted(drawer.count?.cash, difference?.cash),
    ...(hasVouchers
      ? [
          pair('Chèque-Vacances attendus', money(drawer.expectedVouchers)),
          ...counted(drawer.count?.vouchers, difference?.vouchers),
        ]
      : []),
    ...ownLinesOf(drawer).flatMap(({ name, expected, counted: found }) => [
      pair(`${name}, attendu`, money(expected)),
      ...(drawer.count ? [pair('Compté', money(found)), pair('Écart', money(found - expected), 'bold')] : []),
    ]),
    ...(drawer.reason ? [{ kind: 'text', text: `Motif de l’écart : ${drawer.reason}` } as const] : []),
  ];
}
