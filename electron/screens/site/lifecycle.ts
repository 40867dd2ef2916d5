import type { DataFolder } from '../../office/set-up/data-folder.ts';
import type { Setup } from '../../office/set-up/read-config.ts';
import type { Core } from '../../platform/core/core.ts';
import type { ListenAddress } from '../../platform/settings/settings.ts';
import type { Keychain } from '../../platform/system/keys.ts';
import type { ServedSite } from './view.ts';

/** What pairing needs of the terminal, whose app it stops and starts again. */
export interface Lifecycle {
  path: string;
  keychain: Keychain | null;
  /** Where the hub is served when the first terminal is added. */
  usualListen: ListenAddress;
  /** The app as it runs now. Null before the first run is over. */
  running(): { core: Core; site: ServedSite | null } | null;
  /** Stops the app, works on its folder, and starts it again. With `setup`, the folder is created first. */
  whileStopped(work: (folder: DataFolder) => Promise<void> | void, setup?: Setup): Promise<void>;
}
