import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';

// Left to itself, the library downloads its WebAssembly.
const wasm = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } });

/** The texts that a scanner would read in this image. */
export async function readCodes(png: Uint8Array): Promise<string[]> {
  return (await readBarcodes(png)).map(({ text }) => text);
}
