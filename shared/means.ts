/** Means of payment as an accountant tells them apart: each reaches the bank by a road of its own. */
export const TENDER_KINDS = [
  'cash',
  'card-terminal',
  'card-online',
  'connect',
  'paper-voucher',
  'other',
  'balance',
  'own',
] as const;
export type TenderKind = (typeof TENDER_KINDS)[number];

/** The facts by which the rest of Guichet handles a means of payment, without knowing its name. */
interface Traits {
  /** The service that confirms a payment. Null where the cashier does. */
  service: string | null;
  /** Its line in closings and exports. */
  tender: TenderKind;
  /** Chèque-Vacances pay only for eligible products. */
  money: 'cash' | 'card' | 'cheque-vacances' | 'other';
  /** Its button's picture. With none, it has no button of its own. */
  icon?: 'phone' | 'card' | 'notes' | 'qr' | 'vouchers' | 'page' | 'pencil' | 'gift';
  /** A device on the site takes it. The device can be neither asked nor stopped, and refunds only with the customer there. */
  onDevice?: true;
  /** How long it may stay payable after the till has given it up. */
  lingersMs?: number;
}

const CONNECT = { service: 'ancv', tender: 'connect', money: 'cheque-vacances' } as const;
/** Lyra's page stays open for ten minutes, and a bank's authentication can end two minutes later. */
const CARD = { money: 'card', lingersMs: 720_000 } as const;
const LYRA = { ...CARD, service: 'lyra', tender: 'card-online' } as const;

/** One row for each way in which money comes or goes, in the order of the screens' buttons. */
const MEANS = {
  'ancv-qr': { ...CONNECT, icon: 'phone' },
  'ancv-id': CONNECT,
  'card-terminal': {
    ...CARD,
    service: 'cardTerminal',
    tender: 'card-terminal',
    icon: 'card',
    onDevice: true,
  },
  cash: { service: null, tender: 'cash', money: 'cash', icon: 'notes' },
  'card-link': { ...LYRA, icon: 'qr' },
  'paper-voucher': { service: null, tender: 'paper-voucher', money: 'cheque-vacances', icon: 'vouchers' },
  'card-form': { ...LYRA, icon: 'page' },
  /** A card terminal that is not connected to the till. */
  'card-manual': { service: null, tender: 'card-terminal', money: 'card', icon: 'pencil' },
  /** The money on a gift card or a credit note. */
  balance: { service: 'hub', tender: 'balance', money: 'other', icon: 'gift' },
  /** One of the merchant's own tenders, which the payment's proof names. */
  own: { service: null, tender: 'own', money: 'other' },
  /** Money goes back this way as a printed code, which then pays as a `balance`. */
  'credit-note': { service: null, tender: 'balance', money: 'other' },
  /** Money goes back this way outside the till, as by a transfer. Nothing is paid by it. */
  other: { service: null, tender: 'other', money: 'other' },
} as const satisfies Record<string, Traits>;

export type Way = keyof typeof MEANS;
/** The ways that have these traits. */
export type WayWith<Wanted> = { [Each in Way]: (typeof MEANS)[Each] extends Wanted ? Each : never }[Way];
export type Method = Exclude<Way, 'other' | 'credit-note'>;
export type RemoteMethod = WayWith<{ service: string }>;
/** The ways that every till has, and that a cashier confirms. */
export type CounterMethod = Exclude<Method, RemoteMethod | 'own'>;
/** The services outside the site, which are set up and watched. The hub is neither. */
export type Service = Exclude<(typeof MEANS)[RemoteMethod]['service'], 'hub'>;
export type OnlineService = Exclude<Service, (typeof MEANS)[WayWith<{ onDevice: true }>]['service']>;
export type MeansIcon = NonNullable<Traits['icon']>;

export const WAYS = Object.keys(MEANS) as Way[];
export const REMOTE_METHODS = WAYS.filter(isRemoteMethod);
export const COUNTER_METHODS = WAYS.filter(isCounterMethod);
export const SERVICES = [...new Set(WAYS.flatMap((way) => outsideServiceOf(way) ?? []))];
/** The services that are reached over the Internet. The till shows their health, and reads the time from them. */
export const ONLINE_SERVICES = SERVICES.filter(
  (service): service is OnlineService => !WAYS.some((way) => serviceOf(way) === service && isOnDevice(way)),
);

export function traitsOf(way: Way): Traits {
  return MEANS[way];
}

export function serviceOf<Of extends Way>(way: Of): (typeof MEANS)[Of]['service'] {
  return MEANS[way].service;
}

export function outsideServiceOf(way: Way): Service | null {
  const service = serviceOf(way);
  return service === 'hub' ? null : service;
}

export function isRemoteMethod(way: Way): way is RemoteMethod {
  return serviceOf(way) !== null;
}

export function isCounterMethod(way: Way): way is CounterMethod {
  return way !== 'other' && way !== 'credit-note' && way !== 'own' && !isRemoteMethod(way);
}

export function isConnect(way: Way): way is WayWith<{ service: 'ancv' }> {
  return serviceOf(way) === 'ancv';
}

export function isThroughLyra(way: Way): boolean {
  return serviceOf(way) === 'lyra';
}

export function isOnDevice(way: Way | undefined): boolean {
  return way !== undefined && traitsOf(way).onDevice === true;
}

export function isCard(way: Way): way is WayWith<{ money: 'card' }> {
  return MEANS[way].money === 'card';
}

export function isChequeVacances(way: Way): boolean {
  return MEANS[way].money === 'cheque-vacances';
}

/** Picks the wordings that suit a way. One that is neither a card nor Chèque-Vacances gets neutral ones. */
export function wordingKindOf(way: Way): 'card' | 'cheque-vacances' | 'other' {
  const { money } = traitsOf(way);
  return money === 'cash' ? 'other' : money;
}

/** What « Carte » means at a till: the first way of taking a card that is set up. */
export function usualCard(methods: Method[]): WayWith<{ money: 'card' }> {
  return WAYS.filter(isCard).find((each) => methods.includes(each)) ?? 'card-manual';
}
