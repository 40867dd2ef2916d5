import { z } from 'zod';
import { count, text } from '../../../shared/site/fields.ts';
import { parseJson } from '../../platform/system/http.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import { ApiError } from './errors.ts';
import type { Position } from './lists.ts';

export interface CursorScope {
  /** A restored hub numbers again what its terminals send it, so an older cursor would skip some of that. */
  generation: string;
  /** The list and its filters. A cursor has passed over whatever those filters left out. */
  question: string;
}

const parts = z.tuple([z.string(), z.string(), count, text(200)]);
const short = (whole: string): string => digestOf(whole).slice(0, 8);

export function writeCursor({ generation, question }: CursorScope, position: Position): string {
  return Buffer.from(JSON.stringify([short(generation), short(question), ...position])).toString('base64url');
}

export function readCursor(scope: CursorScope, cursor: string): Position {
  const { data } = parts.safeParse(parseJson(Buffer.from(cursor, 'base64url').toString()));
  if (!data) throw new ApiError('bad-request', 'cursor: this is not a cursor that the API gave.');
  const [generation, question, ...position] = data;
  if (question !== short(scope.question))
    throw new ApiError('bad-request', 'cursor: it was given for another list, or with other filters.');
  if (generation !== short(scope.generation)) throw new ApiError('cursor-expired');
  return position;
}
