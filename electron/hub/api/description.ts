import { createRoute, type RouteConfig } from '@hono/zod-openapi';
import { z } from 'zod';
import { API_PATH } from '../../../shared/site/api-calls.ts';
import { environment } from '../../../shared/site/fields.ts';
import { API_ERRORS, errorAnswer } from './errors.ts';
import { type ListName, SHAPES } from './shapes.ts';

export const PAGE_MAX = 200;

const paging = {
  cursor: z
    .string()
    .max(500)
    .optional()
    .describe('The `next` of the page before, asked with the same filters.'),
  limit: z.coerce.number().int().min(1).max(PAGE_MAX).default(100),
};
const dated = z.strictObject({
  ...paging,
  environment: environment.default('live').describe('Only `live` moved real money.'),
  from: z.iso.date().optional().describe('The first trading day.'),
  until: z.iso.date().optional().describe('The last trading day.'),
});

export type Query = Pick<z.infer<typeof dated>, keyof typeof paging> & Partial<z.infer<typeof dated>>;

const AS_THEY_ARRIVE =
  'in the order in which they reached the hub. Keep the last `next`, to read later what is new.';

const SUMMARIES: Record<ListName, string> = {
  terminals: 'The terminals, in the order in which they joined.',
  sales: `Completed sales, ${AS_THEY_ARRIVE}`,
  refunds: `Refunds, ${AS_THEY_ARRIVE}`,
  closings: `Closings of days, months and years, ${AS_THEY_ARRIVE}`,
  days: 'Each terminal’s figures for each day, as they now stand. They change when a sale arrives late.',
  entries: `Admissions at the gates, ${AS_THEY_ARRIVE}`,
  products: 'The catalogue, as it now stands.',
};

function json(description: string, schema: z.ZodType): RouteConfig['responses'][string] {
  return { description, content: { 'application/json': { schema } } };
}

/** The route both checks a request and describes it, so the two cannot differ. */
export function routeOf(name: ListName): RouteConfig {
  const page = z.object({
    data: z.array(SHAPES[name]),
    next: z.string().describe('The cursor that follows this page.'),
    more: z.boolean().describe('Whether to ask for the next page now. It can be true of an empty page.'),
  });
  const errors = Object.values(API_ERRORS).filter(([status]) => status !== 404 && status !== 405);
  return createRoute({
    method: 'get',
    path: `${API_PATH}/${name}`,
    operationId: name,
    summary: SUMMARIES[name],
    security: [{ token: [] }],
    request: { query: name === 'terminals' || name === 'products' ? z.strictObject(paging) : dated },
    responses: {
      200: json('One page.', page),
      ...Object.fromEntries(errors.map(([status, meaning]) => [status, json(meaning, errorAnswer)])),
    },
  });
}
