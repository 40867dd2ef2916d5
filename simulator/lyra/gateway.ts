import type { SimulatorClock } from '../clock.ts';
import { type FaultPlan, sufferHttpFault, untilAborted } from '../faults.ts';
import { refusalPage } from './pages/result-pages.ts';
import { findPage, type PageRoute } from './pages/routes.ts';
import type { Platform } from './platform.ts';
import type { Fields } from './records.ts';
import { PageRefusal } from './refusal.ts';
import { type RestApi, serviceNameOf } from './rest/api.ts';
import { API_PATH, isService, type ServiceName } from './rest/services.ts';

/** 'page' is whatever the buyer's browser asks for. */
export type OperationName = ServiceName | 'page';

export interface LoggedRequest {
  operation: OperationName | 'unknown';
  /** Null while there is no reply, and for good when it was dropped or hung. */
  status: number | null;
  /** A service's body, parsed when it is JSON, or the fields posted to a page. */
  body: unknown;
  at: number;
  /** Why the call was refused. For a service, it starts with the error code. */
  rejection?: string;
}

export interface Gateway {
  fetch(request: Request): Promise<Response>;
  requests(): LoggedRequest[];
}

export interface GatewayParts {
  platform: Platform;
  api: RestApi;
  faults: FaultPlan<OperationName>;
  clock: SimulatorClock;
  deliverDue(): Promise<void>;
}

/** A till polls all through a payment, and a demonstration may run for days. */
const LOG_LIMIT = 10_000;

export function createGateway({ platform, api, faults, clock, deliverDue }: GatewayParts): Gateway {
  const log: LoggedRequest[] = [];

  function callService(request: Request, entry: LoggedRequest): Response {
    const { response, rejection } = api.answer(request, entry.body);
    if (rejection) entry.rejection = rejection;
    return response;
  }

  async function showPage(route: PageRoute, posted: Fields, entry: LoggedRequest): Promise<Response> {
    try {
      const response = platform.visit((ledger) => route(ledger, posted));
      // §6.1: the buyer sees the result only once the shop has answered the notification.
      if ('step' in posted) await deliverDue();
      return response;
    } catch (error) {
      if (!(error instanceof PageRefusal)) throw error;
      entry.rejection = error.reason;
      return refusalPage(error);
    }
  }

  async function withFaults(
    operation: OperationName,
    request: Request,
    operate: () => Response | Promise<Response>,
  ): Promise<Response> {
    const errorReply = (status: number, errorCode?: string): Response =>
      api.errorReply(request, status, errorCode);
    const turnedAway = await sufferHttpFault(faults.take(operation, 'before'), errorReply);
    if (turnedAway) return turnedAway;
    const reply = await operate();
    return (await sufferHttpFault(faults.take(operation, 'after'), errorReply)) ?? reply;
  }

  async function dispatch(request: Request, entry: LoggedRequest): Promise<Response> {
    const { pathname } = new URL(request.url);
    const text = await request.text();
    if (pathname.startsWith(API_PATH)) {
      const service = serviceNameOf(request);
      entry.body = parseIfJson(text);
      if (!isService(service)) return callService(request, entry);
      entry.operation = service;
      return withFaults(service, request, () => callService(request, entry));
    }
    const route = findPage(request.method, pathname);
    if (!route)
      return refusalPage(new PageRefusal('page unknown', 'Cette adresse ne mène à aucun paiement.'));
    const posted = Object.fromEntries(new URLSearchParams(text));
    Object.assign(entry, { operation: 'page', body: posted });
    return withFaults('page', request, () => showPage(route, posted, entry));
  }

  async function receive(request: Request): Promise<Response> {
    const entry: LoggedRequest = { operation: 'unknown', status: null, body: undefined, at: clock.now() };
    if (log.push(entry) > LOG_LIMIT) log.shift();
    const response = await dispatch(request, entry);
    entry.status = response.status;
    return response;
  }

  return {
    fetch: (request) => untilAborted(request.signal, () => receive(request)),
    requests: () => structuredClone(log),
  };
}

function parseIfJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text || undefined;
  }
}
