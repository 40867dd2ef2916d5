import { TEXTS } from '../language.ts';
import { isCard } from '../means.ts';
import { formatDay, formatMinutes } from '../moment.ts';
import { formatMoney, formatPercent } from '../money.ts';
import { changeOn, type Tender } from '../payment.ts';
import { reasonNames } from '../price-resolver.ts';
import { type Discount, discountOn, type PricedBasket, type PricedLine } from '../pricing.ts';
import { choiceOf } from '../quote.ts';
import type { SaleRecord, Shop } from '../sale-record.ts';
import { topUpBlocks } from './badge-slip.ts';
import { fiscalSlip, type Money, vatBlocks, withVatLabel } from './fiscal-slip.ts';
import { type Block, detail, pair } from './layout.ts';

export function receipt(sale: SaleRecord, signature: string, duplicate: number): Block[] {
  const money: Money = (amount) => formatMoney(amount, sale.shop.currency);
  return fiscalSlip({ ...sale, title: `Ticket n° ${sale.number}`, signature, duplicate }, [
    ...sale.basket.lines.flatMap((line) => [
      ...lineBlocks(line, money, sale.shop),
      ...topUpBlocks(line.topUp, '+', sale.shop.currency),
    ]),
    { kind: 'rule' },
    ...totalBlocks(sale.basket, money),
    { kind: 'gap' },
    ...sale.tenders.flatMap((tender) => tenderBlocks(tender, money)),
    { kind: 'rule' },
    ...vatBlocks(sale.basket, money, sale.shop),
  ]);
}

function discountLabel(discount: Discount): string {
  return discount.kind === 'percent' ? `Remise ${formatPercent(discount.basisPoints)}` : 'Remise';
}

/** A pack is named once, above its products, which each show their share of its price. */
function lineBlocks(line: PricedLine, money: Money, shop: Shop): Block[] {
  const { id, pack } = line;
  const why = reasonNames(line).map((name) => detail(name, ''));
  const blocks: Block[] = [
    ...(pack && id === choiceOf(id)
      ? [pair(`${pack.quantity} x ${pack.name} à ${money(pack.unitPrice)}`, ''), ...why]
      : []),
    pair(pack ? `dont ${line.name}` : line.name, money(line.total)),
    detail(withVatLabel(`${line.quantity} x ${money(line.unitPrice)}`, line, shop), ''),
    ...(pack ? [] : why),
  ];
  if (line.visit) {
    const { day, slot } = line.visit;
    blocks.push(detail(`Pour le ${formatDay(day)}${slot ? ` à ${formatMinutes(slot.minutes)}` : ''}`, ''));
  }
  if (line.discount) {
    const cut = line.unitPrice * line.quantity - line.total;
    blocks.push(detail(`${discountLabel(line.discount)} : -${money(cut)}`, ''));
  }
  return blocks;
}

function totalBlocks(basket: PricedBasket, money: Money): Block[] {
  const { discount, promotion, subtotal, total } = basket;
  return [
    ...(discount || promotion ? [pair('Sous-total', money(subtotal))] : []),
    ...(promotion ? [pair(`Code ${promotion.code}`, `-${money(promotion.cut)}`)] : []),
    ...(discount ? [pair(discountLabel(discount), `-${money(discountOn(basket))}`)] : []),
    pair('TOTAL', money(total), 'large'),
  ];
}

function tenderBlocks(tender: Tender, money: Money): Block[] {
  const { method, amount, proof } = tender;
  const { parts, instalments, handed = amount } = proof;
  const blocks: Block[] = [pair(proof.own?.name ?? TEXTS.fr.takings.ways[method], money(amount))];
  for (const { reference, value } of proof.own?.pieces ?? [])
    if (reference) blocks.push(detail(`N° ${reference}`, money(value)));
  for (const part of parts ?? [proof]) {
    const { transactionId, authorization, holder, cardBrand } = part;
    if (holder) blocks.push(detail(cardBrand ?? (isCard(method) ? 'Carte' : 'Compte'), holder));
    if ('amount' in part) blocks.push(detail('Montant', money(part.amount)));
    if (transactionId && !isCard(method)) blocks.push(detail('Transaction', transactionId));
    if (authorization) blocks.push(detail('Autorisation', authorization));
  }
  if (proof.left !== undefined) blocks.push(detail('Solde restant', money(proof.left)));
  if (instalments) {
    const { count, periodDays, first } = instalments;
    blocks.push(
      detail(`En ${count} fois, tous les ${periodDays} jours`, ''),
      detail('Première échéance', money(first)),
    );
  }
  if (handed > amount) {
    const label = changeOn(tender) > 0 ? 'Rendu' : 'Non rendu';
    blocks.push(detail('Reçu', money(handed)), detail(label, money(handed - amount)));
  }
  return blocks;
}
