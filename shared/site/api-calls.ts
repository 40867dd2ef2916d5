import { z } from 'zod';
import type { ApiAccess } from '../contract/site-page.ts';
import { key, STAFFED, text } from './fields.ts';
import { call } from './wire.ts';

// The tokens with which other software reads the site, through the hub's HTTP API.

export const API_PATH = '/api/v1';
/** The name in the hub's certificate, for a client that insists on checking one. */
export const HUB_NAME = 'guichet-hub.internal';

const digest = z.string().regex(/^[\da-f]{64}$/);
const name = text(60).trim().min(1);

/** A token's record, whose id is the token's SHA-256. Revoking it erases the record, which no restore undoes. */
export const apiToken = z.object({ name, createdAt: z.int(), by: text(100).nullable() });

export const API_CALLS = {
  'api.access': call(STAFFED, {}, 'manager'),
  /** The terminal draws the token, and sends only its digest. */
  'api.grant': call(STAFFED, { id: digest, name }, 'manager'),
  'api.revoke': call(STAFFED, { id: key }, 'manager'),
};

export interface ApiAnswers {
  'api.access': ApiAccess;
}
