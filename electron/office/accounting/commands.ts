import { asRead, requireAsRead } from '../../../shared/contract/as-read.ts';
import { PAGE_TERMS, type PageTerms } from '../../../shared/contract/books.ts';
import { isIban } from '../../../shared/invoicing/invoice.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { WHOLE_SITE } from '../../../shared/site/settings.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { requireMailbox } from '../../connectors/mail/address.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { writeLargeFile } from '../../platform/system/large-file.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import type { SiteLink } from '../../site/link.ts';
import { sharedSite } from '../../site/roster.ts';
import { pageTerms, writeTerms } from '../../site/terms.ts';
import { exportOf } from './exports.ts';

const KINDS = Object.keys(PAGE_TERMS) as (keyof PageTerms)[];

export function accountingCommands(
  core: Core,
  site: SiteLink | null,
  windowFiles: WindowFiles,
): Topic<'terms' | 'accounts'> {
  const { store } = core;
  const termsOf = (kinds: typeof KINDS): PageTerms =>
    Object.fromEntries(kinds.map((kind) => [kind, pageTerms(store, kind)])) as PageTerms;
  return {
    'terms.read': () => termsOf(KINDS),

    'terms.save'({ terms, read }, by) {
      const kinds = KINDS.filter((kind) => terms[kind]);
      requireAsRead(read, asRead(termsOf(kinds)));
      const iban = terms['invoice-terms']?.iban;
      if (iban && !isIban(iban)) throw new Refusal('iban-invalid', iban);
      if (terms['web-shop']?.email) requireMailbox(terms['web-shop'].email);
      store.write(() => {
        for (const kind of kinds) writeTerms(store, kind, WHOLE_SITE, terms[kind] ?? null);
        recordAction(core, by, 'settings', kinds.join(', '));
      });
    },

    async 'accounts.export'({ format, ...days }) {
      await sharedSite(site)?.sync();
      const { name, parts } = exportOf(core, site, format, days);
      return windowFiles.offer(name, (path) => writeLargeFile(path, parts));
    },
  };
}
