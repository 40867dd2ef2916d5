import { restDate } from '../dates.ts';
import { digestOf, type Ledger, type Shop } from '../ledger.ts';
import type { Platform } from '../platform.ts';
import type { Mode } from '../records.ts';
import { errorMessageOf, Rejection } from '../rejections.ts';
import { responseCodeAnswer } from './call.ts';
import type { Json } from './customer.ts';
import { API_PATH, isService, SERVICES, type ServiceName } from './services.ts';

/** A cancellation that answers SUCCESS with a failing code, and cancels nothing. */
export interface ResponseCodeInjection {
  operation: 'Subscription/Cancel' | 'Token/Cancel';
  responseCode: number;
  times?: number;
}

export interface RestApi {
  answer(request: Request, body: unknown): { response: Response; rejection?: string };
  /** An injected error. Without a code, it comes from a proxy on the way and has no body. */
  errorReply(request: Request, status: number, errorCode?: string): Response;
  /** Returns the function that enables it again. */
  disable(service: ServiceName): () => void;
  injectResponseCode(injection: ResponseCodeInjection): () => void;
  clearResponseCodes(): void;
}

export function serviceNameOf(request: Request): string {
  return new URL(request.url).pathname.slice(API_PATH.length);
}

export function createRestApi(platform: Platform): RestApi {
  const disabled = new Set<ServiceName>();
  const responseCodes = new Set<Required<ResponseCodeInjection>>();
  let answerCount = 0;

  function envelope(ledger: Ledger, request: Request, status: 'SUCCESS' | 'ERROR', answer: Json): Json {
    answerCount += 1;
    return {
      webService: serviceNameOf(request),
      version: 'V4',
      applicationVersion: '6.25.0',
      status,
      answer,
      ticket: digestOf(`${ledger.seed}:ticket:${answerCount}`).slice(0, 32),
      serverDate: restDate(ledger.now),
      applicationProvider: 'PAYZEN',
      metadata: null,
      mode: modeOf(ledger.shop, request),
      serverUrl: new URL(request.url).origin,
      _type: 'V4/WebService/Response',
    };
  }

  function failure(ledger: Ledger, request: Request, errorCode: string, detail: string | null): Json {
    return envelope(ledger, request, 'ERROR', {
      errorCode,
      errorMessage: errorMessageOf(errorCode),
      detailedErrorCode: null,
      detailedErrorMessage: detail,
      // The gateway does send this as text.
      ticket: 'null',
      shopId: ledger.shop.siteId,
      _type: 'V4/WebService/WebServiceError',
    });
  }

  function perform(ledger: Ledger, request: Request, body: unknown): Json {
    const service = serviceNameOf(request);
    const mode = modeOf(ledger.shop, request);
    if (!mode) throw new Rejection('INT_905');
    if (!isService(service) || request.method !== 'POST') throw new Rejection('INT_901');
    if (disabled.has(service)) throw new Rejection('PSP_100');
    const injected = responseCodes
      .values()
      .find(({ operation, times }) => operation === service && times > 0);
    if (injected) {
      injected.times -= 1;
      return responseCodeAnswer(injected.responseCode);
    }
    return SERVICES[service]({ ledger, mode, body, origin: new URL(request.url).origin });
  }

  return {
    answer: (request, body) =>
      platform.visit((ledger) => {
        try {
          return {
            response: Response.json(envelope(ledger, request, 'SUCCESS', perform(ledger, request, body))),
          };
        } catch (error) {
          if (!(error instanceof Rejection)) throw error;
          // Errors come with HTTP 200.
          const response = Response.json(failure(ledger, request, error.errorCode, error.detail));
          return { response, rejection: error.message };
        }
      }),
    errorReply: (request, status, errorCode) =>
      errorCode === undefined
        ? new Response(null, { status })
        : platform.visit((ledger) => Response.json(failure(ledger, request, errorCode, null), { status })),
    disable(service) {
      disabled.add(service);
      return () => void disabled.delete(service);
    },
    injectResponseCode({ times = 1, ...injection }) {
      const entry = { ...injection, times };
      responseCodes.add(entry);
      return () => void responseCodes.delete(entry);
    },
    clearResponseCodes: () => responseCodes.clear(),
  };
}

function modeOf({ siteId, restPasswords }: Shop, { headers }: Request): Mode | null {
  const encoded = /^Basic (\S+)$/i.exec(headers.get('Authorization') ?? '')?.[1] ?? '';
  const credentials = Buffer.from(encoded, 'base64').toString();
  return (
    (['TEST', 'PRODUCTION'] as const).find((mode) => credentials === `${siteId}:${restPasswords[mode]}`) ??
    null
  );
}
