import { asRead, requireAsRead, templateAsRead } from '../../../shared/contract/as-read.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { listenerOf } from '../../site/notices.ts';
import { arrivalsBefore } from './arrivals.ts';
import { acknowledgeFailures, deliveryHistory, resend } from './deliveries.ts';
import { previewLetter } from './mail/letter.ts';
import { saveTemplate, templateOf } from './mail/templates.ts';
import { mailReceipt } from './mail-receipt.ts';
import { allRules, findRule, removeRule, renewSecret, saveRule } from './rules.ts';

export function alertCommands(core: Core): Topic<'alerts'> {
  const { store, settings } = core;
  return {
    'alerts.received': ({ before }) => ({
      listening: listenerOf(core) !== null,
      arrivals: arrivalsBefore(store, before),
    }),

    'alerts.rules': () => ({ merchant: settings.mail?.merchant ?? null, rules: allRules(store) }),
    'alerts.save-rule'({ read, ...rule }) {
      const saved = rule.id === null ? null : findRule(store, rule.id);
      requireAsRead(read, saved && asRead(saved));
      return { secret: saveRule(core, rule) };
    },
    'alerts.renew-secret': ({ id }) => ({ secret: renewSecret(core, id) }),
    'alerts.remove-rule': ({ id }) => void removeRule(store, id),

    'alerts.template': (name) => templateOf(store, name),
    'alerts.preview': ({ subject, body, ...name }) => previewLetter(core, name, { subject, body }),
    'alerts.save-template'({ template, read, ...name }) {
      requireAsRead(read, templateAsRead(templateOf(store, name)));
      saveTemplate(store, name, template);
    },

    'alerts.history': ({ before, failedOnly }) => deliveryHistory(store, before, failedOnly),
    'alerts.resend': ({ id }) => void resend(core, id),
    'alerts.acknowledge': () => void acknowledgeFailures(store),

    'alerts.mail-receipt'({ saleId, email, language }) {
      if (loadSale(store, saleId).status !== 'completed') throw new Refusal('not-found');
      mailReceipt(core, { saleId, buyer: { email, name: '', language } });
    },
  };
}
