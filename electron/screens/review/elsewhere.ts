import type { ReportedReview, ReviewElsewhere } from '../../../shared/contract/overview.ts';
import { REFERENCE_MAX_LENGTH, REPORTED_LINES } from '../../../shared/site/review.ts';
import { oneLine } from '../../../shared/text.ts';
import type { Core } from '../../platform/core/core.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership, readMembership } from '../../site/membership.ts';
import { reviewView } from './review.ts';

/** This terminal's lines, for its report. Their labels and providers' references stay here, since they can name someone. */
export function reviewToReport(core: Core): ReportedReview {
  const items = reviewView(core);
  const short = (text: string | null, length: number): string | null =>
    text && oneLine(text).slice(0, length);
  const isShop = readMembership(core.store)?.duty === 'shop';
  const lines = items
    .slice(0, REPORTED_LINES)
    .map(({ kind, id, remaining, way, reference, amount, currency, since, cause }) => ({
      ...{ kind, way, amount, since },
      ...(isShop && { id: id.slice(0, 100), remaining }),
      reference: short(reference, REFERENCE_MAX_LENGTH),
      cause: short(cause, 100),
      ...(currency !== undefined && { currency: oneLine(currency).slice(0, 10) }),
    }));
  return { count: items.length, lines };
}

/** The other terminals' lines, as each last reported them. A retired terminal's work has passed to another. */
export function reviewElsewhere({ store }: Core, site: SiteLink | null): ReviewElsewhere[] {
  if (!site) return [];
  return site.records.allKept('review').flatMap(({ id, value }) => {
    const terminal = site.records.kept('terminal', id);
    const isShown = terminal && terminal.status !== 'retired' && id !== loadMembership(store).id;
    return isShown ? [{ id, name: terminal.name, ...value }] : [];
  });
}
