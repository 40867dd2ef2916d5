import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Refusal } from '../../../shared/refusal.ts';
import { IMPORT_MAX_BYTES } from '../../../shared/table-import.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import type { Progress } from '../../platform/system/long-work.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { type CustomerPlan, importCustomers, planCustomers } from '../../selling/customer-import/import.ts';
import type { SiteLink } from '../../site/link.ts';
import { readFromHub } from '../../site/reading.ts';

export function customerImportCommands(
  core: Core,
  site: SiteLink | null,
  windowFiles: WindowFiles,
  onProgress: Progress,
): Topic<'customer-import'> {
  let planned: { fileId: string; plan: CustomerPlan } | null = null;
  return {
    async 'customer-import.plan'({ fileId, answers }) {
      const path = windowFiles.pathOf(fileId);
      if (statSync(path).size > IMPORT_MAX_BYTES)
        throw new Refusal('file-too-large', String(IMPORT_MAX_BYTES / 1_000_000));
      planned = null;
      await site?.sync();
      const plan = await planCustomers(core, await readFile(path), {
        answers,
        onProgress,
        askImported: async (input) => (site ? readFromHub(site, 'purse.imported', input) : []),
      });
      planned = { fileId, plan };
      return plan.preview;
    },

    'customer-import.apply'({ fileId }, by) {
      if (planned?.fileId !== fileId) throw new Refusal('stale');
      const { plan } = planned;
      planned = null;
      importCustomers(core, plan, by);
    },
  };
}
