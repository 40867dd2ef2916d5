import { createHmac } from 'node:crypto';
import { LYRA_SHOP } from './site.ts';

/** The same form notification with other fields, signed again. */
export function altered(body, changes, key = LYRA_SHOP.formKey) {
  const fields = { ...Object.fromEntries(new URLSearchParams(body)), ...changes };
  const values = Object.keys(fields)
    .filter((name) => name.startsWith('vads_') && fields[name] !== null)
    .sort()
    .map((name) => fields[name]);
  const signature = createHmac('sha256', key)
    .update([...values, key].join('+'))
    .digest('base64');
  return new URLSearchParams(
    Object.entries({ ...fields, signature }).filter(([, value]) => value !== null),
  ).toString();
}
