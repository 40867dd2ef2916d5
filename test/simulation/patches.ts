import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';

/** Changes source files as they load, so that the product needs no switch for it. Call it before importing them. */
export function applyPatches(patches) {
  const sources = new Map();
  for (const { file, from, to } of patches) {
    const url = new URL(`../../${file}`, import.meta.url);
    const parts = (sources.get(url.href) ?? readFileSync(url, 'utf8')).split(from);
    if (parts.length !== 2) throw new Error(`A patch no longer applies: ${file} must hold "${from}" once.`);
    sources.set(url.href, parts.join(to));
  }
  registerHooks({
    load(url, context, next) {
      const loaded = next(url, context);
      return sources.has(url) ? { ...loaded, source: sources.get(url) } : loaded;
    },
  });
}
