import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

/** The licences of the packages that a build contains. */
const license = { fileName: 'licences.md' };

const dist = join(import.meta.dirname, 'dist');

function page(root: string, outDir: string): UserConfig {
  // Inlined files would be `data:` addresses, which the content security policy refuses for fonts.
  const build = { outDir: join(dist, outDir), emptyOutDir: true, assetsInlineLimit: 0, license };
  // The texts are a file of their own, which the browser fetches and compiles beside the entry.
  const output = { codeSplitting: { groups: [{ name: 'texts', test: /shared.texts/ }] } };
  return { root, base: './', plugins: [react()], build: { ...build, rolldownOptions: { output } } };
}

/** `main` comes first, since it empties the folder that `preload` shares. */
const BUILDS: Record<string, UserConfig> = {
  main: {
    // Loading packages file by file would take most of a launch. Only the native and the rarely needed stay outside.
    ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
    build: {
      ssr: true,
      license,
      target: 'node24',
      outDir: join(dist, 'main'),
      rolldownOptions: {
        input: { cli: 'electron/hosts/cli/main.ts', shell: 'electron/hosts/shell/main.ts' },
        external: ['electron'],
        // V8 keeps each file's text, and takes two bytes a character if a single one is past Latin-1.
        output: { chunkFileNames: '[name]-[hash].js', charset: 'ascii', comments: false },
      },
    },
  },
  // A sandboxed preload script must be one CommonJS file.
  preload: {
    build: {
      outDir: join(dist, 'main'),
      emptyOutDir: false,
      minify: false,
      lib: { entry: 'electron/hosts/shell/preload.ts', formats: ['cjs'], fileName: () => 'preload.cjs' },
      rolldownOptions: { external: ['electron'] },
    },
  },
  renderer: page('renderer', 'renderer'),
  // The web shop's pages are written by the core. These are their one style sheet and their one script.
  shop: {
    build: {
      outDir: join(dist, 'shop'),
      lib: {
        entry: 'renderer/shop/shop.ts',
        formats: ['es'],
        fileName: () => 'shop.js',
        cssFileName: 'shop',
      },
    },
  },
  simulator: page('simulator/page', 'simulator'),
};

export default defineConfig(({ mode }) => ({ logLevel: 'warn', ...BUILDS[mode] }));
