import { isLoopback, type Network } from '../../platform/system/http.ts';
import { causesOf } from '../../platform/system/network-fault.ts';

const LOOPBACK_HOSTS = 'localhost,127.0.0.1,[::1]';

class BadProxy extends Error {
  readonly code = 'PROXY_UNUSABLE';
}

/** People leave the scheme out, and a password's % unescaped, as curl lets them. */
function proxyIn(env: NodeJS.ProcessEnv, name: string): URL | undefined {
  const typed = (env[name] || env[name.toUpperCase()])?.trim().replace(/%(?![\da-f]{2})/gi, '%25');
  if (!typed) return undefined;
  const proxy = URL.parse(typed.includes('://') ? typed : `http://${typed}`);
  if (!proxy || !/^https?:$/.test(proxy.protocol)) throw new Error(`${name} is not an HTTP proxy’s address.`);
  return proxy;
}

/** Returns the proxies that calls now go through. */
async function followProxyVariables(env: NodeJS.ProcessEnv): Promise<URL[]> {
  const plain = proxyIn(env, 'http_proxy') ?? proxyIn(env, 'all_proxy');
  const secure = proxyIn(env, 'https_proxy') ?? plain;
  const proxies = [plain, secure].filter((proxy) => proxy !== undefined);
  if (proxies.length === 0) return [];
  // A proxy on another machine would look for our loopback addresses among its own.
  const direct = [env.no_proxy || env.NO_PROXY, proxies.every(isLoopback) ? '' : LOOPBACK_HOSTS];
  (await import('node:http')).setGlobalProxyFromEnv({
    HTTP_PROXY: plain?.href,
    HTTPS_PROXY: secure?.href,
    NO_PROXY: direct.filter(Boolean).join(','),
  });
  return proxies;
}

/** A town hall that inspects connections installs its own authority in the system's store, which Node ignores. */
async function trustSystemCertificates(): Promise<void> {
  const { getCACertificates, setDefaultCACertificates } = await import('node:tls');
  setDefaultCACertificates([...getCACertificates('default'), ...getCACertificates('system')]);
}

function failedToReach({ hostname, port, protocol }: URL, causes: string): boolean {
  const ownPort = port || (protocol === 'https:' ? '443' : '80');
  return causes.includes(hostname) || new RegExp(`connect.*:${ownPort}\\b`, 'i').test(causes);
}

/** Node's `fetch`, through the usual proxy variables and with the system's certificates. Each is read when first needed. */
export function nodeFetch(env: NodeJS.ProcessEnv): Network['fetch'] {
  let proxies: Promise<URL[]> | undefined;
  let certificates: Promise<void> | undefined;
  return async (request) => {
    proxies ??= followProxyVariables(env).catch((cause) => {
      throw new BadProxy('The proxy’s address cannot be used.', { cause });
    });
    if (request.url.startsWith('https:')) certificates ??= trustSystemCertificates();
    const [inUse] = await Promise.all([proxies, certificates]);
    return globalThis.fetch(request).catch((cause) => {
      const atProxy = inUse.some((proxy) => failedToReach(proxy, causesOf(cause)));
      throw atProxy ? new BadProxy('The proxy cannot be reached.', { cause }) : cause;
    });
  };
}
