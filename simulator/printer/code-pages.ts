import iconv from 'iconv-lite';

/** The argument of `ESC t`, as Epson numbers its tables. A printer starts on table 0. */
const ENCODINGS: Record<number, string> = {
  0: 'cp437',
  2: 'cp850',
  3: 'cp860',
  4: 'cp863',
  5: 'cp865',
  13: 'cp857',
  14: 'cp737',
  15: 'iso-8859-7',
  16: 'cp1252',
  17: 'cp866',
  18: 'cp852',
  19: 'cp858',
  21: 'tis-620',
  26: 'tis-620',
  33: 'cp775',
  34: 'cp855',
  35: 'cp861',
  36: 'cp862',
  37: 'cp864',
  38: 'cp869',
  39: 'iso-8859-2',
  40: 'iso-8859-15',
  44: 'cp1125',
  45: 'cp1250',
  46: 'cp1251',
  47: 'cp1253',
  48: 'cp1254',
  49: 'cp1255',
  50: 'cp1256',
  51: 'cp1257',
  52: 'cp1258',
  53: 'rk1048',
};

export function isCodePage(page: number): boolean {
  return page in ENCODINGS;
}

export function decodeText(bytes: Buffer, page: number): string {
  return iconv.decode(bytes, ENCODINGS[page] ?? 'cp437');
}
