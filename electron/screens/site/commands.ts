import type { PairingCommand, SitePageCommand } from '../../../shared/contract/site-page.ts';
import { TEXTS } from '../../../shared/language.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { type PairingCode, readPairingCode, spacedCode } from '../../../shared/site/pairing-code.ts';
import { pairingSlip } from '../../../shared/slip/pairing-slip.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { requireMailbox } from '../../connectors/mail/address.ts';
import type { Core, Handlers } from '../../platform/core/core.ts';
import { digestOf, drawApiToken } from '../../platform/system/site-secrets.ts';
import { queueSlip } from '../../selling/printing/print-jobs.ts';
import { beginAgain } from '../../site/hand-over.ts';
import { HUB_PATIENCE_MS } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { fileAway } from './review-lines.ts';
import { terminalLine } from './terminal-lines.ts';
import { remedyFor, type ServedSite } from './view.ts';

function codeIn(typed: string): PairingCode {
  const code = readPairingCode(typed);
  if (!code) throw new Refusal('site-code-invalid');
  return code;
}

/** The commands of the office's « Site » page that a running terminal answers by itself. */
export function siteCommands(
  core: Core,
  site: ServedSite | null,
): Handlers<Exclude<SitePageCommand, PairingCommand>> {
  const { store, settings } = core;

  function linked(): ServedSite {
    if (!site) throw new Refusal('not-found');
    return site;
  }

  function nameOf(id: string): string {
    const terminal = linked().records.kept('terminal', id);
    if (!terminal) throw new Refusal('not-found');
    return terminal.name;
  }

  /** The hub has agreed, so a link that drops before the roster comes back is no reason to say otherwise. */
  async function journal(by: string, detail: string): Promise<undefined> {
    recordAction(core, by, 'site', detail);
    await site?.sync().catch(() => {});
  }

  return {
    async 'site.read'() {
      if (!site) return { terminals: [], unserved: null };
      const status = await site.ask('status', {}, { timeoutMs: HUB_PATIENCE_MS }).catch((error) => {
        if (error instanceof Refusal) return null;
        throw error;
      });
      const terminals = status?.terminals.map((terminal) => terminalLine(terminal, status.now)) ?? null;
      return { terminals, unserved: site.unserved() };
    },

    async 'site.invited'({ code }, by) {
      const invitation = digestOf(codeIn(code).secret);
      const taken = await linked().ask('invite.taken', { invitation }, { by, timeoutMs: HUB_PATIENCE_MS });
      return { name: taken?.name ?? null };
    },

    'site.print-code'({ code, expiresAt }) {
      codeIn(code);
      const { shop, language } = settings;
      const title = TEXTS[language].sitePage.invitation.code;
      const slip = pairingSlip(shop, language, spacedCode(code.replace(/\D/g, '')), expiresAt);
      queueSlip(core, { kind: 'notice', subject: 'pairing', title, expiresAt }, slip);
    },

    async 'site.rename'({ id, name }, by) {
      const before = nameOf(id);
      await linked().ask('terminal.rename', { id, name }, { by, timeoutMs: HUB_PATIENCE_MS });
      return journal(by, `rename ${before} → ${name}`);
    },

    async 'site.revoke'({ id }, by) {
      const name = nameOf(id);
      await linked().ask('terminal.revoke', { id }, { by, timeoutMs: HUB_PATIENCE_MS });
      return journal(by, `revoke ${name}`);
    },

    'site.tokens': (_input, by) => linked().ask('api.access', {}, { by, timeoutMs: HUB_PATIENCE_MS }),

    async 'site.grant-token'({ name }, by) {
      const { token, id } = drawApiToken();
      await linked().ask('api.grant', { id, name }, { by, timeoutMs: HUB_PATIENCE_MS });
      await journal(by, `grant ${name}`);
      return { token };
    },

    async 'site.revoke-token'({ id }, by) {
      const { tokens } = await linked().ask('api.access', {}, { by, timeoutMs: HUB_PATIENCE_MS });
      const token = tokens.find((each) => each.id === id);
      if (!token) throw new Refusal('not-found');
      await linked().ask('api.revoke', { id }, { by, timeoutMs: HUB_PATIENCE_MS });
      return journal(by, `withdraw ${token.name}`);
    },

    async 'site.confirm'(_input, by) {
      const { fault } = linked().state();
      if (!fault || remedyFor(fault, loadMembership(store)) !== 'confirm') throw new Refusal('stale');
      store.write(() => {
        recordAction(core, by, 'site', `confirm ${settings.terminalId}`);
        beginAgain(store, core.newId(), by);
      });
      await linked().sync();
      return undefined;
    },

    async 'site.forget-buyer'({ email }, by) {
      requireMailbox(email);
      await linked().ask('buyer.forget', { email }, { by, timeoutMs: HUB_PATIENCE_MS });
      return void recordAction(core, by, 'erase');
    },
    'site.file-away': ({ id }, by) => void fileAway(core, linked(), id, by),
  };
}
