import type { Agent } from '../agent.ts';
import type { HostHooks } from '../host.ts';
import { gateFetch, type Next } from '../wiring/fetch/gate.ts';
import { mount } from '../wiring/mount.ts';
import { addressBy, withHeaders } from '../wiring/visit.ts';

export { type UpgradeHooks, type UpgradeVerdict, upgradeGate } from '../wiring/upgrades.ts';
export type { Next };

export interface FetchHooks extends HostHooks<[request: Request, responseHeaders: Headers]> {
  /** The visitor's address, which a `Request` does not carry. Without it, lockdown counts everyone as one. */
  address?(request: Request): string | null | undefined;
}

/**
 * For hosts built on `Request` and `Response`. `next` runs the host's own handler. Hooks set cookies by
 * appending to `responseHeaders`. `address` takes the place of that hook, for a framework that has it at hand.
 */
export function trustedLogin(
  agent: Agent,
  hooks: FetchHooks,
): (request: Request, next: Next, address?: () => string | null | undefined) => Promise<Response> {
  const concerns = mount(agent, hooks);
  return async (request, next, address = () => hooks.address?.(request)) => {
    if (!concerns(() => [request.url, request.headers.get('cookie')])) return next(null);
    const responseHeaders = new Headers();
    return gateFetch(agent, hooks, [request, responseHeaders], {
      request,
      next,
      address: addressBy(address),
      adopt: (response) => withHeaders(response, responseHeaders),
    });
  };
}
