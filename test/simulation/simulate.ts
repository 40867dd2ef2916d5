import { execFile } from 'node:child_process';
import { join } from 'node:path';

/** Each run has a process of its own, since a sabotage changes a module as it loads. */
export function simulate(options, nodeFlags = []) {
  const args = [...nodeFlags, join(import.meta.dirname, 'main.ts'), '--seed', '1', ...options.split(' ')];
  return new Promise((resolve) =>
    execFile(process.execPath, args, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, text: stdout + stderr }),
    ),
  );
}

export const countOf = (text, name) => Number(new RegExp(`(\\d+)  ${name}`).exec(text)?.[1] ?? 0);
