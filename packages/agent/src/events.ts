import type { FailureReason } from '@trustedlogin-node/protocol';
import type { Background } from './background.ts';
import { callHook } from './deadline.ts';
import type { GrantInfo } from './host.ts';

export interface AgentEvents {
  access_created: { grant: GrantInfo; by: string; message?: string; diagnostics?: string };
  access_extended: { grant: GrantInfo; by: string };
  /** `by` is `null` when access expired. */
  access_revoked: { grant: GrantInfo; by: string | null; reason: 'revoked' | 'expired' };
  /** A login that names a known grant is about to be judged. */
  login_before: { address: string };
  logged_in: { grant: GrantInfo; name: string; address: string };
  /** That login has been judged, whichever way. */
  login_after: { address: string; outcome: 'logged_in' | 'already_signed_in' | 'failed' };
  /** A security check stopped a login. */
  login_refused: { address: string; reason: FailureReason };
  /** A login failed for another reason, such as ended access or a SaaS that did not answer. */
  login_error: { address: string; reason: FailureReason };
  lockdown: { address: string; until: Date };
}

export type Listener<Name extends keyof AgentEvents> = (event: AgentEvents[Name]) => unknown;

/** Not an `EventEmitter`: there a listener that throws or rejects would reach the host. */
export class Events {
  readonly #listeners = new Set<{ name: string; listener: Listener<never> }>();

  constructor(private readonly background: Background) {}

  on<Name extends keyof AgentEvents>(name: Name, listener: Listener<Name>): () => void {
    const entry = { name, listener: listener as Listener<never> };
    this.#listeners.add(entry);
    return () => this.#listeners.delete(entry);
  }

  emit<Name extends keyof AgentEvents>(name: Name, event: AgentEvents[Name]): void {
    for (const entry of this.#listeners) {
      if (entry.name !== name) continue;
      this.background.run(`A listener for ${name}`, () =>
        callHook(name, () => entry.listener(event as never)),
      );
    }
  }
}
