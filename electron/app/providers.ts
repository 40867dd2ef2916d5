import { type Method, REMOTE_METHODS, SERVICES, type Service } from '../../shared/means.ts';
import type { AncvClient } from '../connectors/ancv/client.ts';
import type { Wire } from '../connectors/card-terminal/client.ts';
import type { DataFolder } from '../office/set-up/data-folder.ts';
import { connectAncv } from '../payments/ancv/connect.ts';
import { connectCardTerminal } from '../payments/card-terminal/connect.ts';
import { connectLyra, type LyraConnection } from '../payments/lyra/connect.ts';
import type { Connection, Networks, Providers } from '../payments/provider.ts';
import { type Clock, systemClock } from '../platform/system/clock.ts';
import { type Network, systemNetwork } from '../platform/system/http.ts';
import { heedingRetryAfter } from '../platform/system/retry-after.ts';
import type { Watched } from '../screens/till/status.ts';
import { listenerOf } from '../site/notices.ts';

export interface Connections {
  networks: Networks;
  ancv: AncvClient | null;
  lyra: LyraConnection | null;
  providers: Providers;
  checks: Watched['checks'];
  /** The means of payment that are set up. */
  methods: Method[];
}

export interface Links {
  clock?: Clock;
  /** The network of each service. */
  network?(service: Service): Network;
  wire?: Wire | undefined;
  unattended?: boolean;
}

/** Turns a terminal's settings and keys into its means of payment. Nothing is called yet. */
export function connectProviders(folder: DataFolder, links: Links = {}): Connections {
  const { settings, keys } = folder;
  const { clock = systemClock, network = () => systemNetwork, unattended = false } = links;
  const byService = <Value>(make: (service: Service) => Value): Record<Service, Value> =>
    Object.fromEntries(SERVICES.map((service) => [service, make(service)])) as Record<Service, Value>;
  const networks = byService((service) => heedingRetryAfter(network(service), clock));
  const sites = byService((service) => ({
    ...{ settings, keys, clock },
    network: networks[service],
    listens: () => listenerOf(folder) !== null,
    notifyUrl() {
      const publicUrl = listenerOf(folder)?.publicUrl;
      return publicUrl ? `${publicUrl}/notify/${service}` : undefined;
    },
  }));

  const services = {
    ancv: connectAncv(sites.ancv),
    cardTerminal: connectCardTerminal(sites.cardTerminal, unattended, links.wire),
    lyra: connectLyra(sites.lyra),
  } satisfies Record<Service, Connection | null>;

  const providers: Providers = Object.assign({}, ...Object.values(services).map((each) => each?.providers));
  const vouchers: Method[] = settings.shop.currency === 'EUR' ? ['paper-voucher'] : [];
  return {
    networks,
    ancv: services.ancv?.client ?? null,
    lyra: services.lyra,
    providers,
    checks: byService((service) => services[service]?.check),
    methods: [...REMOTE_METHODS.filter((method) => providers[method]), 'card-manual', 'cash', ...vouchers],
  };
}
