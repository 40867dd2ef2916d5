import type { ControlView } from '../../../shared/contract/views.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { createTurns } from '../../platform/system/long-work.ts';
import type { SiteLink } from '../../site/link.ts';
import { admitAlone, admitOnSite, type Ruling } from './admit.ts';

export function controlView({ store }: Core): ControlView | null {
  return readDocument(store, 'control');
}

/** Clears the gate's last scan, which can name a pass's holder. */
export function forgetLastScan(store: Store): void {
  writeDocument(store, 'control', null);
}

export function controlCommands(core: Core, site: SiteLink | null): Topic<'control'> {
  const inTurn = createTurns();
  function show({ admission, name }: Ruling): undefined {
    const view: ControlView = {
      admission,
      name,
      at: core.clock.now(),
      serial: (controlView(core)?.serial ?? 0) + 1,
    };
    writeDocument(core.store, 'control', view);
  }
  return {
    'control.scan'({ text }) {
      const scan = { text, direction: 'in', byReader: true } as const;
      if (!site) return core.store.write(() => show(admitAlone(core, scan)));
      return inTurn(async () => void (await admitOnSite(core, site, scan, show)));
    },
  };
}
