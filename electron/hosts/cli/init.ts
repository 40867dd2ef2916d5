import { dirname } from 'node:path';
import { COMMAND_LINE } from '../../app/duties.ts';
import { setUpDataFolder } from '../../office/set-up/data-folder.ts';
import { readConfigText } from '../../office/set-up/read-config.ts';
import { errorMessage } from '../../platform/system/setup-error.ts';
import { readTextFile } from '../../platform/system/text-file.ts';
import { NO_WAY_TO_LEARN } from './doctor-cards.ts';
import { initInSite } from './init-in-site.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';

const CONFIG_MAX_BYTES = 50_000_000;

const SWITCHES = {
  test: 'a provider is in test mode, so every sale is now a test, cash included. The real figures are kept, and show again once no provider is in test mode.',
  live: 'every sale is now real. The figures of the tests are kept apart, and no longer show.',
};
const UNCOUNTED_DAY =
  'the open day will be closed with no count at the next start. To count its drawer first, run init with the former configuration, and close the day on the till.';

export async function init(invocation: Invocation, options: { config: string }): Promise<Exit> {
  const data = dataFolderOf(invocation);
  const { setup: given, ignored } = readConfigFile(options.config);
  for (const name of ignored) invocation.progress(`Warning: ${name} is not a known field, and was ignored.`);
  const { setup, change } = (await initInSite(invocation, given)) ?? {
    setup: given,
    change: await setUpDataFolder(data, given, invocation.platform.keychain, COMMAND_LINE),
  };
  if (change) invocation.progress(`Warning: ${SWITCHES[change.to]}`);
  if (change?.drawerOpen) invocation.progress(`Warning: ${UNCOUNTED_DAY}`);

  const { shop, terminalId, lyra, notifications } = setup.settings;
  if (lyra && !notifications && !setup.keys.lyra?.[lyra.mode]?.restPassword)
    invocation.progress(`Warning: ${NO_WAY_TO_LEARN}`);
  invocation.report(
    { data, shop: shop.name, terminalId, products: setup.products?.length ?? null },
    `Terminal ${terminalId} of ${shop.name} is set up in ${data}. Next: guichet doctor, then guichet start.`,
  );
  return EXIT.success;
}

function readConfigFile(path: string): ReturnType<typeof readConfigText> {
  try {
    return readConfigText(readTextFile(path, CONFIG_MAX_BYTES), dirname(path));
  } catch (error) {
    throw new UsageError(errorMessage(error));
  }
}
