import type { RequestListener } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { OpenAPIHono } from '@hono/zod-openapi';
import type { Context } from 'hono';
import { DAY_MS } from '../../../shared/moment.ts';
import { API_PATH } from '../../../shared/site/api-calls.ts';
import type { Hub } from '../core/hub.ts';
import { createAdmission } from './admission.ts';
import { readCursor, writeCursor } from './cursors.ts';
import { type Query, routeOf } from './description.ts';
import { API_ERRORS, ApiError } from './errors.ts';
import { LIST_START, LISTS } from './lists.ts';
import { type ListName, SHAPES } from './shapes.ts';

const NAMES = Object.keys(SHAPES) as ListName[];
const DESCRIPTION = `${API_PATH}/openapi.json`;

async function pageFor({ db }: Hub, name: ListName, query: Query): Promise<object> {
  const { cursor, limit, environment = 'live', from = '1970-01-01', until = '9999-12-31' } = query;
  if (from > until) throw new ApiError('bad-request', 'from: it is after until.');
  const [first, last] = [Date.parse(from) / DAY_MS, Date.parse(until) / DAY_MS];
  const site = await db.selectFrom('site').select(['generation', 'currency']).executeTakeFirstOrThrow();
  const scope = { generation: site.generation, question: [name, environment, from, until].join() };
  const after = cursor === undefined ? LIST_START : readCursor(scope, cursor);
  const wish = { after, limit, environment, from: first, until: last, currency: site.currency };
  const { items, next, more } = await LISTS[name](db, wish);
  return { data: items.map((item) => SHAPES[name].parse(item)), next: writeCursor(scope, next), more };
}

function refuse(context: Context, { code, message }: ApiError): Response {
  const [status] = API_ERRORS[code];
  if (status === 401) context.header('WWW-Authenticate', 'Bearer');
  if (status === 405) context.header('Allow', 'GET');
  if (status === 429 || status === 503) context.header('Retry-After', '60');
  return context.json({ error: code, message }, status);
}

/** The read-only API, for a town's or an accountant's software. */
export function createApi(hub: Hub): RequestListener {
  const admit = createAdmission(hub);
  const api = new OpenAPIHono<{ Bindings: HttpBindings }>({
    defaultHook(result) {
      if (result.success) return;
      const faults = result.error.issues.map(({ path, message }) => [...path, message].join(': '));
      throw new ApiError('bad-request', faults.slice(0, 3).join('; ').slice(0, 300));
    },
  });

  api.use(async ({ req, env }, next) => {
    if (req.method !== 'GET') throw new ApiError('read-only');
    if (req.path !== DESCRIPTION)
      await admit(req.header('Authorization') ?? '', env.incoming.socket.remoteAddress ?? '');
    await next();
  });

  for (const name of NAMES)
    api.openapi(routeOf(name), async (context) => {
      const page = await pageFor(hub, name, context.req.valid('query' as never));
      return context.json(page, 200, { 'Cache-Control': 'no-store' }) as never;
    });

  api.openAPIRegistry.registerComponent('securitySchemes', 'token', { type: 'http', scheme: 'bearer' });
  let description: object | undefined;
  api.get(DESCRIPTION, (context) => {
    description ??= api.getOpenAPI31Document({
      openapi: '3.1.0',
      info: { title: 'Guichet', version: '1', description: 'A site’s sales and admissions, read-only.' },
    });
    return context.json(description);
  });

  api.notFound((context) =>
    refuse(context, new ApiError('not-found', `The lists under ${API_PATH} are: ${NAMES.join(', ')}.`)),
  );
  api.onError((error, context) => {
    if (error instanceof ApiError) return refuse(context, error);
    if (!hub.isClosed()) hub.log.error({ err: error, path: context.req.path }, 'the API failed');
    return refuse(
      context,
      new ApiError('unavailable', 'The hub could not read this page. Its log says why.'),
    );
  });
  return getRequestListener(api.fetch, { overrideGlobalObjects: false });
}
