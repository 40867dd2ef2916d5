import type { VisitorLanguage } from '../../../shared/language.ts';
import { TEXTS } from '../../../shared/language.ts';
import type { ChangeRules, ShopTerms } from '../../../shared/web-shop.ts';
import { WITHDRAWAL_DAYS } from '../../../shared/web-shop.ts';
import type { Settings } from '../../platform/settings/settings.ts';

// The shop's conditions of sale, which both its legal page and an order's e-mail give. Guichet words what it does
// itself. The rest is the merchant's to write.

export type Section = [title: string, ...texts: string[]];

/** Who sells, and how to reach them. `ofSite` adds who publishes the pages and who hosts them. */
export function sellerOf(
  { shop }: Settings,
  terms: ShopTerms,
  language: VisitorLanguage,
  { ofSite = false } = {},
): [label: string, value: string][] {
  const { legal, buyer } = TEXTS[language].shop;
  const { labels } = legal;
  const rows: [string, string][] = [
    [labels.seller, shop.name],
    [labels.address, shop.address],
    ['SIRET', shop.siret],
    [labels.vat, shop.vatExemption ?? shop.vatNumber],
    [buyer.email, terms.email],
    [labels.phone, terms.phone],
    [labels.mediator, terms.mediator],
    [labels.publisher, ofSite ? terms.publisher : ''],
    [labels.host, ofSite ? terms.host : ''],
  ];
  return rows.filter(([, value]) => value !== '');
}

/** What a buyer may still change online. */
export function rulesInWords(
  language: VisitorLanguage,
  { moveHours, cancelHours }: ChangeRules,
  hasSlots: boolean,
): string {
  const { rules } = TEXTS[language].shop;
  const move = moveHours === null ? rules.noMove : rules.move(moveHours);
  const cancel = cancelHours === null ? [rules.noCancel] : [rules.cancel(cancelHours), rules.connect];
  return [...(hasSlots ? [move] : []), ...cancel].join(' ');
}

export function conditionsOf({ features }: Settings, terms: ShopTerms, language: VisitorLanguage): Section[] {
  const { legal, rules, requests } = TEXTS[language].shop;
  const [title = '', ...ordering] = legal.ordering;
  const own: Section[] = terms.conditions.trim() === '' ? [] : [[legal.own, terms.conditions]];
  return [
    [title, ...ordering],
    [legal.changing, rulesInWords(language, terms, !!features?.slots)],
    [requests.withdrawal.title, rules.noWithdrawal, rules.withdrawal(WITHDRAWAL_DAYS), legal.howToWithdraw],
    [requests.termination.title, legal.howToEnd],
    ...own,
  ];
}
