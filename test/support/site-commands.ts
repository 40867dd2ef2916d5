import { onTestFinished } from 'vitest';
import { initSite } from './process.ts';
import { runHere } from './run-here.ts';
import { siteConfig, TICKET_PRODUCTS } from './site.ts';

export const ALL_DAYS = ['--from', '2020-01-01', '--until', '2099-01-01'];

/** A folder that is driven by commands alone. */
export async function terminal(terminalId, changes = {}) {
  const folder = await initSite(
    onTestFinished,
    siteConfig('', { ancv: null, terminalId, products: TICKET_PRODUCTS, ...changes }),
  );
  return { ...folder, run: commandsOn(folder.data) };
}

export const commandsOn =
  (data) =>
  async (...args) => {
    const { code, json, stderr } = await runHere([...args, '--json', '--data', data]);
    return {
      code,
      ...json(),
      ...(code === 0 ? {} : { stderr }),
      ...(args[1] === 'invite' && { code: json().code }),
    };
  };

export const sell = (till, item, ref) => till.run('sell', item, '--ref', ref, '--method', 'cash');
