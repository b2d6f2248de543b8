import type { Agent } from 'node:http';
import { getProxyForUrl } from 'proxy-from-env';
import { isLoopbackUrl } from './addresses.ts';

/** By `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`. A proxy's loopback is not ours, so that is always direct. */
export const proxyFor = (url: string): string | undefined =>
  (!isLoopbackUrl(url) && getProxyForUrl(url)) || undefined;

/** HTTPS is tunnelled, so the proxy sees only where it goes. `signal` also ends a tunnel that is still being set up. */
export async function agentThrough(proxy: string, { protocol }: URL, signal: AbortSignal): Promise<Agent> {
  return protocol === 'https:'
    ? new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, { signal })
    : new (await import('http-proxy-agent')).HttpProxyAgent(proxy, { signal });
}
