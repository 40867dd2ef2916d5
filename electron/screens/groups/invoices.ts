import type { InvoiceSummary } from '../../../shared/contract/invoices.ts';
import { LISTED_MAX } from '../../../shared/contract/views.ts';
import { dueDayOf, type Invoice, titleOf, totalsOf } from '../../../shared/invoicing/invoice.ts';
import { formatMoney } from '../../../shared/money.ts';
import type { Named } from '../../../shared/price-terms.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { searchForm } from '../../../shared/text.ts';
import { requireMailbox } from '../../connectors/mail/address.ts';
import { queueDelivery } from '../../office/alerts/deliveries.ts';
import { sheetOfInvoice } from '../../office/papers/invoice-sheet.ts';
import { askForPaper } from '../../office/papers/numbering.ts';
import { offerPdf } from '../../office/papers/sheets.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { createPace } from '../../platform/system/long-work.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { requireGroups, requireSoundBuyer } from '../../selling/groups/organisations.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadPaper, papersOf } from '../../site/papers.ts';
import { readFromHub } from '../../site/reading.ts';
import { readTerms } from '../../site/terms.ts';
import { settle, standingOf, undoPayment } from './settlements.ts';

function summaryOf(invoice: Named<Invoice>, cancelled = false): InvoiceSummary {
  const { id, number, form, day, corrects, organisation, buyer } = invoice;
  const figures = { total: totalsOf(invoice).total, dueDay: dueDayOf(invoice) };
  return {
    id,
    number,
    form,
    day,
    corrects,
    organisation,
    buyer: buyer.name,
    email: buyer.email,
    cancelled,
    ...figures,
  };
}

export function invoiceCommands(
  core: Core,
  link: SiteLink | null,
  windowFiles: WindowFiles,
): Topic<'invoice'> {
  const { store, settings } = core;
  const environment = environmentOf(settings);
  const load = (id: string): Named<Invoice> => loadPaper(store, 'invoice', id);

  /** The hub, once it has all that this terminal has done, and this terminal all its papers. */
  async function hub(): Promise<SiteLink> {
    requireGroups(core);
    if (!link) throw new Refusal('groups-off');
    const { fault } = link.state();
    if (fault) throw new Refusal(fault.code, fault.detail);
    await link.sync();
    return link;
  }

  /** An organisation's address may have changed since its invoice was made. */
  function summaryNow(invoice: Named<Invoice>, cancelled?: boolean): InvoiceSummary {
    const file =
      invoice.organisation === null ? null : readTerms(store, 'organisation', invoice.organisation);
    return { ...summaryOf(invoice, cancelled), ...(file?.email && { email: file.email }) };
  }

  return {
    async 'invoice.standing'() {
      const site = await hub();
      const { unbilled, uncredited, pockets } = await readFromHub(site, 'accounts.read', { environment });
      const known = (id: string): InvoiceSummary | null =>
        site.records.revisionOf('invoice', id) > 0 ? summaryNow(load(id)) : null;
      return {
        unbilled: unbilled.map((each) => ({
          ...each,
          form: readTerms(store, 'organisation', each.organisation.id)?.billing ?? 'invoice',
        })),
        uncredited: uncredited.flatMap(({ invoice, amount }) => {
          const summary = known(invoice);
          return summary ? { ...summary, amount } : [];
        }),
        pockets: pockets.map((pocket) => ({
          ...pocket,
          buyer: readTerms(store, 'organisation', pocket.organisation)?.name ?? '',
          invoice: pocket.advance ? null : known(pocket.id),
        })),
      };
    },

    'invoice.pockets': async ({ organisation }) =>
      (await readFromHub(await hub(), 'pockets.read', { environment, organisation })).pockets,

    async 'invoice.list'({ query = '', saleId, count = LISTED_MAX }, _by, asManager) {
      if (saleId === undefined && !asManager) throw new Refusal('forbidden');
      const [words, pace] = [searchForm(query).split(' '), createPace()];
      const [items, cancelled] = [[] as InvoiceSummary[], new Set<string>()];
      // A credit note is newer than its invoice, so it is met first.
      for (const id of papersOf(store, 'invoice', environment).toReversed()) {
        const invoice = load(id);
        const { corrects, number, buyer, pieces } = invoice;
        if (corrects?.cancels) cancelled.add(corrects.id);
        const text = searchForm(
          [
            number,
            corrects?.number,
            buyer.name,
            ...pieces.flatMap(({ reference, order }) => [reference, order]),
          ].join(' '),
        );
        const isWanted =
          words.every((word) => text.includes(word)) &&
          pieces.some((piece) => (saleId ?? piece.saleId) === piece.saleId);
        if (isWanted && items.length === count) return { items, more: true };
        if (isWanted) items.push(summaryNow(invoice, cancelled.has(id)));
        if (pace.due()) await pace.pause();
      }
      return { items, more: false };
    },

    async 'invoice.issue'({ id, order }, by, asManager) {
      if (order.of !== 'sale' && !asManager) throw new Refusal('forbidden');
      if (order.of === 'sale' && order.buyer) requireSoundBuyer(order.buyer);
      const site = await hub();
      const ask = (): Promise<null> =>
        site.ask('invoice.issue', { key: id, environment, order, operator: by }, { by });
      const words = (made: Invoice): string => formatMoney(totalsOf(made).total, settings.shop.currency);
      return summaryNow(await askForPaper(core, site, { kind: 'invoice', id, by, ask, words }));
    },

    'invoice.file'({ id }) {
      const order = sheetOfInvoice(load(id));
      return offerPdf(windowFiles, order.document.title, order);
    },

    async 'invoice.mail'({ id, email, reminder }) {
      if (!settings.mail) throw new Refusal('mail-not-set-up');
      requireMailbox(email);
      const invoice = load(id);
      const { organisation, number: reference, buyer } = invoice;
      let amount = Math.abs(totalsOf(invoice).total);
      if (reminder) {
        // Another till may have taken the payment since the list was shown.
        const asked = organisation !== null && { environment, organisation, named: id };
        const pocket = asked && (await readFromHub(await hub(), 'pockets.read', asked)).named;
        if (!pocket || pocket.balance <= 0) throw new Refusal('invoice-settled', reference);
        if (pocket.awaitsCredit) throw new Refusal('invoice-awaits-credit', reference);
        amount = pocket.balance;
      }
      const about = {
        environment,
        reference,
        amount,
        product: titleOf(invoice),
        invoice: id,
        day: reminder ? dueDayOf(invoice) : invoice.day,
      };
      const message = {
        ...about,
        topic: reminder ? 'invoice-reminder' : 'invoice',
        buyer: { email, name: buyer.name, language: 'fr' },
      } as const;
      store.write(() => queueDelivery(core, { audience: 'buyer', recipient: email, ruleId: null, message }));
      return undefined;
    },

    'invoice.settle': (input, by, asManager) => settle(core, hub, input, { by, asManager }),
    'invoice.payments': async ({ against }) => (await standingOf(core, await hub(), against)).payments,
    'invoice.undo-payment': (input, by) => undoPayment(core, hub, input, by),
  };
}
