import { z } from 'zod';

/** Each error's HTTP status, and its meaning as the OpenAPI description gives it. */
export const API_ERRORS = {
  'bad-request': [400, 'A parameter is unknown or not valid.'],
  unauthorized: [401, 'The token is missing, unknown or revoked.'],
  'not-found': [404, 'There is no such list.'],
  'read-only': [405, 'Only GET is allowed.'],
  'cursor-expired': [410, 'The hub was restored since this cursor was given. Read again from the start.'],
  'too-many-requests': [429, 'Wait for as many seconds as Retry-After says.'],
  unavailable: [503, 'The hub cannot answer for now. Wait for as many seconds as Retry-After says.'],
} as const;

export type ApiErrorCode = keyof typeof API_ERRORS;

export const errorAnswer = z
  .object({ error: z.enum(Object.keys(API_ERRORS) as ApiErrorCode[]), message: z.string() })
  .meta({ id: 'Error' });

export class ApiError extends Error {
  readonly code: ApiErrorCode;

  constructor(code: ApiErrorCode, message: string = API_ERRORS[code][1]) {
    super(message);
    this.code = code;
  }
}
