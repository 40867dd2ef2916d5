import type { Settings } from '../../platform/settings/settings.ts';
import type { Config } from './config.ts';
import { ConfigError } from './config-error.ts';

type Zoned = Pick<Config, 'zones' | 'gate' | 'products'>;

/** A file with no zones may be that of a terminal which gets them from its site, so its names cannot be checked. */
function unknownZones({ zones, gate, products = [] }: Zoned): string[] {
  if (!zones) return [];
  const named = [
    ['gate.zone', gate?.zone],
    ...products.flatMap((product, index) =>
      (product.zones ?? []).map((id) => [`products[${index}].zones`, id]),
    ),
  ];
  return named
    .filter(([, id]) => id !== undefined && !zones.some((zone) => zone.id === id))
    .map(([field, id]) => `${field} names “${id}”, which is not the id of any of zones`);
}

/** Checks what names a zone, and moves each product's terms at the gate into its ticket's. A file's zones turn them on. */
export function withZonesRead<Given extends Zoned & Pick<Settings, 'features'>>(config: Given): Given {
  const faults = unknownZones(config);
  const products = config.products?.map(({ zones, proof, returns, ...product }, index) => {
    if (!zones?.length && !proof && !returns) return product;
    if (product.credit && product.credit.unit !== 'money' && !returns)
      return {
        ...product,
        credit: { ...product.credit, ...(zones?.length && { zones }), ...(proof && { proof }) },
      };
    if (!product.ticket) faults.push(`products[${index}] needs a ticket, to have zones, a proof or returns`);
    const terms = { ...(zones?.length && { zones }), ...(proof && { proof }), ...(returns && { returns }) };
    return { ...product, ticket: product.ticket && { ...product.ticket, ...terms } };
  });
  if (faults.length > 0) throw new ConfigError(faults);
  return {
    ...config,
    products,
    ...(config.zones?.length && { features: { ...config.features, zones: true } }),
  };
}
