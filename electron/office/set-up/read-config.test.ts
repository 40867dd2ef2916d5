import { expect, test } from 'vitest';
import { ANCV_ACCOUNT, PRODUCTS, siteConfig } from '../../../test/support/site.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { parseConfigText, readConfig, readConfigText } from './read-config.ts';

const LOOPBACK = 'http://127.0.0.1:7001/v1';
const site = (changes) => siteConfig(LOOPBACK, changes);

test('a shop, a terminal and a manager are enough', () => {
  const { setup } = readConfig({
    shop: { name: 'Musée' },
    terminalId: 'c1',
    manager: { name: 'Chef', pin: '0042' },
  });
  expect(setup).toMatchObject({
    settings: { shop: { currency: 'EUR', timeZone: 'Europe/Paris' }, defaultVatRate: 1000, language: 'fr' },
    staff: [{ role: 'manager', pin: '0042' }],
    products: null,
  });
});

test('values as people type them give the same set-up as clean ones', () => {
  const clean = site({ ancv: { key: '663768ff68ad8ea6' } });
  const typed = site({
    shop: {
      ...clean.shop,
      name: ' Piscine  d’essai ',
      siret: '000 000 000 00000',
      vatNumber: 'fr 00 000000000',
      currency: 'eur',
      timeZone: '',
    },
    manager: { name: 'Responsable', pin: 482913 },
    ancv: { url: `${LOOPBACK}/ `, shopId: '10000065', key: ' 663768ff 68ad8ea6\n', adjustable: 'true' },
    printer: null,
    products: clean.products.map((product) => ({
      ...product,
      price: `${product.price} €`,
      vat: `${product.vat} %`,
    })),
  });
  expect(readConfig(typed)).toEqual(readConfig(clean));
});

const LYRA = {
  formUrl: `${LOOPBACK}/form`,
  apiUrl: `${LOOPBACK}/api`,
  siteId: 69876357,
  mode: 'test',
  formKey: 'form-secret',
};

test('no key stays among the settings, and each is kept for its own mode', () => {
  const { setup } = readConfig(
    site({ lyra: { ...LYRA, restPassword: { TEST: 'secret-1', PRODUCTION: 'secret-2' } } }),
  );
  expect(JSON.stringify(setup.settings)).not.toMatch(/secret|example-ancv-key/);
  expect(setup.keys).toEqual({
    ancv: ANCV_ACCOUNT.key,
    lyra: {
      TEST: { formKey: 'form-secret', restPassword: 'secret-1' },
      PRODUCTION: { restPassword: 'secret-2' },
    },
  });
});

test.each([
  ['PayZen', 'secure.payzen.eu', 'api.payzen.eu'],
  ['Lyra Collect', 'secure.lyra.com', 'api.lyra.com'],
  ['Systempay', 'paiement.systempay.fr', 'api.systempay.fr'],
  ['Sogecommerce', 'sogecommerce.societegenerale.eu', 'api-sogecommerce.societegenerale.eu'],
  ['Scellius', 'scelliuspaiement.labanquepostale.fr', 'api.scelliuspaiement.labanquepostale.fr'],
  ['EpayNC', 'epaync.nc', 'epaync.nc'],
  ['OSB', 'secure.osb.pf', 'api.secure.osb.pf'],
])('%s has its addresses', (brand, form, api) => {
  const lyra = { brand, siteId: '12345678', mode: 'PRODUCTION', formKey: 'k' };
  const { settings } = readConfig(site({ ancv: null, lyra })).setup;
  expect(settings.lyra).toMatchObject({
    formUrl: `https://${form}/vads-payment/`,
    apiUrl: `https://${api}/api-payment/V4/`,
  });
  expect(environmentOf(settings)).toBe('live');
});

test('ANCV’s addresses have names, and only production is live', () => {
  const settingsFor = (url) => readConfig(site({ ancv: { url } })).setup.settings;
  expect(settingsFor('test').ancv.url).toBe('https://recette.connect.ancv.com/acquisition/api/public/v1');
  expect(settingsFor('production').ancv.url).toBe('https://connect.ancv.com/acquisition/api/public/v1');
  expect(['test', 'production', LOOPBACK].map((url) => environmentOf(settingsFor(url)))).toEqual([
    'test',
    'live',
    'test',
  ]);
});

test('a misspelt field is named', () => {
  expect(readConfig(site({ ancv: { adjustible: false } })).ignored).toEqual(['ancv.adjustible']);
});

test.each([
  [{ shop: undefined }, 'shop is missing'],
  [{ shop: {} }, 'shop.name is missing'],
  [{ shop: { name: 'x', timeZone: 'Paris' } }, 'shop.timeZone is not a time zone'],
  [{ shop: { name: 'x', currency: 'USD' } }, 'shop.currency must be one of EUR, XPF'],
  [{ shop: { name: 'x', currency: 'XPF' } }, 'ancv needs shop.currency to be EUR'],
  [{ manager: { name: 'x', pin: '12' } }, 'manager.pin must have 4 to 12 digits'],
  [{ ancv: { url: 'http://example.org/v1' } }, 'ancv.url must be HTTPS, except on loopback'],
  [{ ancv: { url: 'http://127.0.0.1.example.org/v1' } }, 'ancv.url must be HTTPS'],
  [{ ancv: { shopId: 'abc' } }, 'ancv.shopId must be a whole number'],
  [{ ancv: { key: ' ' } }, 'ancv.key is empty'],
  [{ lyra: { ...LYRA, formKey: { PRODUCTION: 'k' } } }, 'lyra needs a formKey or a restPassword for TEST'],
  [{ lyra: { ...LYRA, restPassword: 'prodpassword_x' } }, 'has the other mode’s restPassword'],
  [{ lyra: { ...LYRA, brand: 'Stripe' } }, 'lyra.brand must be one of payzen'],
  [{ lyra: LYRA, ancv: { url: 'production' } }, 'one takes real money and the other is for tests'],
  [{ cardTerminal: { host: '192.168.1.9:8888' } }, 'cardTerminal.host must not hold the port'],
  [{ notifications: { listen: 'everywhere' } }, 'notifications.listen is not an address'],
  [{ kiosk: { hours: '9 to 5' } }, 'kiosk.hours.mon is not a list of hours'],
  [{ kiosk: { picture: 'nowhere.png' } }, 'kiosk.picture cannot be read'],
  [{ kiosk: { logo: 'package.json' } }, 'kiosk.logo is not a PNG'],
  [{ tickets: { key: 'short' } }, 'tickets.key must have at least 32 characters'],
  [{ products: [{ ...PRODUCTS.cap, kiosk: true }] }, 'products[0].kiosk needs a ticket'],
  [
    { products: [{ ...PRODUCTS.adult, ticket: { until: '31/02/2027' } }] },
    'products[0].ticket.until is not a date',
  ],
  [{ printer: { address: 'ftp://x' } }, 'printer.address is not an address'],
  [{ printer: { address: 'USB001' } }, 'choose the printer by its name'],
  [{ printer: { address: 'LPT1:' } }, 'choose the printer by its name'],
  [{ printer: { address: 'lpt1:' } }, 'choose the printer by its name'],
  [{ printer: { address: 'COM3', qr: 'fast' } }, 'printer.qr must be one of native, image'],
  [
    { printer: { address: 'COM3', logo: `data:;base64,${btoa('<svg></svg>')}` } },
    'printer.logo must be a PNG',
  ],
  [
    { products: [{ ...PRODUCTS.adult, price: '1,250' }] },
    'products[0] (adult): The amount “1,250” is ambiguous',
  ],
  [{ products: [{ ...PRODUCTS.adult, vat: 55 }] }, 'not one of the shop’s'],
  [
    { products: [PRODUCTS.adult, { ...PRODUCTS.adult, sku: 'b' }] },
    'products[1].barcode is the same as that of products[0]',
  ],
])('a fault is named with its field (%#)', (changes, message) => {
  expect(() => readConfig(site(changes))).toThrow(message);
});

test('a syntax error does not quote the key beside it', () => {
  expect(() => parseConfigText('{"ancv": {"key": secret-key}}')).toThrow(
    /not valid JSON: Unexpected token 's' \(line 1, column 18\)$/,
  );
  expect(() => parseConfigText('{\n"a": 1,\n}')).toThrow('line 3');
});

test.each([
  ['a word with no quotes', '{\n"a": 1,\n"b": oui\n}', 3],
  ['a comma at the end of a list', '{\n"a": [1,\n2,\n]\n}', 4],
  ['curly quotes', '{\r\n"a": 1,\r\n"b": “x”\r\n}', 3],
  ['single quotes', '{\r"a": \'x\'\r}', 2],
  ['a comment', '{\n"a":\n// note\n1}', 3],
  ['a missing comma', '{\n"a": {}\n"b": []\n}', 3],
  ['a Windows path', '{\n"a": "\\u00e9\\n",\n"b": "C:\\Guichet"}', 3],
  ['a text left open', '{\n"a": "x,\n"b": 1}', 2],
  ['a decimal comma', '{\n"a": -1.5e3,\n"b": 12,50\n}', 3],
  ['a file cut short', '{\n"a": [\n1,\n\n\n', 3],
  ['a brace too many', '{\n"a": null\n}\n}', 4],
  ['a lone word', 'undefined', 1],
])('%s is refused with its line', (_fault, text, line) => {
  expect(() => parseConfigText(text)).toThrow(
    new RegExp(`not valid JSON: [^"]+ \\(line ${line}, column \\d+\\)$`),
  );
});

test.each([
  ['"priceRules": [\n{"id": "a", "name": "A", "price": 1},\n{"id": "b", "name": "B",\n"hours": "midi"}]', 5],
  ['"priceRules": [\n{"id": "a", "name": "A", "price": "abc"}]', 3],
  ['"priceLists": [\r\n{"id": "a", "name": "{[\\"",\r\n"from": "demain"}]', 4],
  ['"priceLists": [{"id": "a", "name": "A", "products": [\n{"sku": "x"},\n{"price": 1}]}]', 4],
  ['"tenders": [\n{"id": "a", "name": "A"},\n{"id": "b"}]', 4],
  ['"tenders": [{"id": "a", "name": "A",\n"v\\u0061lues":\n[0]}]', 3],
  ['"products": [\n{"sku": "a", "name": "A", "price": 1, "vat": 55}]', 3],
  ['"vatRates": [20],\n"defaultVatRate": 10', 3],
])('a wrong or missing value is refused with its line (%#)', (section, line) => {
  const start = '{"shop": {"name": "Musée"}, "terminalId": "c1", "manager": {"name": "Chef", "pin": "0042"}';
  expect(() => readConfigText(`${start},\n${section}}`)).toThrow(new RegExp(`:\\n.+ \\(line ${line}\\)$`));
});

test('a section that the file lacks has no line', () => {
  expect(() => readConfigText('{"shop": {"name": "Musée"}}')).toThrow(/terminalId is missing(?:\n|$)/);
});
