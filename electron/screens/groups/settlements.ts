import type { Input, Result } from '../../../shared/contract/commands.ts';
import { formatMoney } from '../../../shared/money.ts';
import { bookingReference, type SettlementRecord } from '../../../shared/organisation.ts';
import { CASH_LIMIT } from '../../../shared/payment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { settlementSlip } from '../../../shared/slip/settlement-slip.ts';
import { bookInDay } from '../../books/day/closings.ts';
import { isTraining, requireFloat } from '../../books/day/day.ts';
import { issuedBy } from '../../books/journal/issue.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { oneAtATime } from '../../platform/system/long-work.ts';
import { loadOrganisation } from '../../selling/groups/organisations.ts';
import { previewOf, queueDrawer, queueSlip } from '../../selling/printing/print-jobs.ts';
import { tendersInUse } from '../../selling/tenders/definitions.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadPaper } from '../../site/papers.ts';
import { readFromHub } from '../../site/reading.ts';
import { readTerms } from '../../site/terms.ts';

type Asked = Input<'invoice.settle'>;
type Target = Pick<SettlementRecord, 'against'> & { organisation: string };

/** An advance outlives its booking, since it may have to be paid back. */
async function targetOf({ store, settings }: Core, site: SiteLink, id: string): Promise<Target> {
  const advance = { id, name: bookingReference(id), advance: true };
  const booking = readTerms(store, 'group-booking', id);
  if (booking) return { organisation: booking.organisation, against: advance };
  if (site.records.revisionOf('invoice', id) === 0) {
    const { pockets } = await readFromHub(site, 'accounts.read', { environment: environmentOf(settings) });
    const pocket = pockets.find((each) => each.id === id);
    if (pocket) return { organisation: pocket.organisation, against: advance };
  }
  const { organisation, number, corrects, form } = loadPaper(store, 'invoice', id);
  if (organisation === null || corrects || form !== 'invoice') throw new Refusal('invoice-settled', number);
  return { organisation, against: { id, name: number, advance: false } };
}

function ownOf(core: Core, { way, tender: wanted }: Asked): SettlementRecord['own'] {
  if (way !== 'own') return undefined;
  const tender = tendersInUse(core).find(({ id }) => id === wanted);
  if (!tender || tender.pays || tender.reference === 'once') throw new Refusal('method-not-set-up', wanted);
  return { id: tender.id, name: tender.name, paper: tender.paper };
}

function isRecorded({ store }: Core, id: string): boolean {
  return !!store.get(
    "SELECT 1 FROM journal WHERE kind <> 'sale' AND kind = 'settlement' AND body ->> 'settlementId' = ?",
    id,
  );
}

const inTurn = oneAtATime();

/**
 * Records money that has changed hands, on the word of staff. The hub says first what is still owed, so that a payment
 * that another till has recorded is not taken again.
 */
export function settle(
  core: Core,
  hub: () => Promise<SiteLink>,
  asked: Asked,
  { by, asManager }: { by: string; asManager: boolean },
): Promise<Result<'invoice.settle'>> {
  const { store, settings } = core;
  const { id, amount, way, note } = asked;
  const [environment, { currency }] = [environmentOf(settings), settings.shop];
  if (amount < 0 && !asManager) throw new Refusal('forbidden');
  if (isTraining(store)) throw new Refusal('other-environment');
  if (way === 'cash' && currency === 'EUR' && amount > CASH_LIMIT)
    throw new Refusal('cash-limit', formatMoney(CASH_LIMIT, currency));
  const own = ownOf(core, asked);
  const inDrawer = way === 'cash' || own?.paper;

  return inTurn(store, async () => {
    if (isRecorded(core, id)) return { slip: null };
    const site = await hub();
    const { organisation, against } = await targetOf(core, site, asked.against);
    const { balance, paid } = (
      await readFromHub(site, 'pockets.read', { environment, organisation, named: against.id })
    ).named;
    if (amount < 0 && -amount > paid) throw new Refusal('settlement-not-paid', formatMoney(paid, currency));
    if (!against.advance && amount > Math.max(0, balance))
      throw balance > 0
        ? new Refusal('settlement-too-large', formatMoney(balance, currency))
        : new Refusal('invoice-settled', against.name);
    if (inDrawer) requireFloat(core);
    if (core.isDiskFull()) throw new Refusal('disk-full');

    const customer = { id: organisation, name: loadOrganisation(store, organisation).name };
    const settlement = {
      ...issuedBy(core, environment, by),
      settlementId: id,
      organisation: customer,
      against,
      amount,
      way,
      own,
      note,
    };
    const blocks = settlementSlip(settlement);
    store.write(() => {
      bookInDay(core, 'settlement', settlement);
      if (inDrawer) queueDrawer(core);
      if (settings.printer && way !== 'other')
        queueSlip(
          core,
          { kind: 'notice', subject: id, title: `Reçu ${against.name}`, expiresAt: null },
          blocks,
        );
    });
    return { slip: settings.printer || way === 'other' ? null : previewOf(core, blocks) };
  });
}
