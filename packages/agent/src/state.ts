// Access and its trail as plain data, the same from the host's code and from the JSON routes. Times are ISO 8601.
import type { Tenant, UserId } from './host.ts';

export interface GrantState {
  id: string;
  state: 'active' | 'revoked' | 'expired';
  grantedAt: string;
  grantedBy: { id: UserId; name: string };
  /** `null` if access lasts until it is revoked. */
  expiresAt: string | null;
  role: string;
  capabilities: string[];
  readOnly: boolean;
  /** Each login waits for an admin. */
  approval: boolean;
  reference: string | null;
}

export interface SessionState {
  id: string;
  name: string;
  reason?: string;
  address?: string;
  startedAt?: string;
}

/** A login that waits for an answer or, with `approvedBy`, has not used its approval yet. */
export interface RequestState {
  id: string;
  name: string;
  /** The name came from the vendor itself, and not from the login service. */
  vouched: boolean;
  reason?: string;
  address: string;
  userAgent: string;
  lapsesAt: string;
  approvedBy?: string;
}

export interface AccessState {
  /** The grant in force. */
  grant: GrantState | null;
  /** Newest first, and the one in force too. */
  history: GrantState[];
  sessions: SessionState[];
  requests: RequestState[];
  lockedUntil: string | null;
}

export interface TrailLine {
  /** The same in each event about this line. A login that release 1.1.0 or 1.0.0 stored has none. */
  id?: string;
  kind: 'login' | 'request' | 'action';
  at: string;
  name: string;
  address: string;
  userAgent?: string;
  vouched?: boolean;
  reason?: string;
  /** Who approved a login or, if it is `refused`, denied it. */
  decidedBy?: string;
  method?: string;
  path?: string;
  status?: number;
  action?: string;
  refused?: boolean;
}

export interface TrailQuery {
  /** Default: the newest grant. */
  grantId?: string;
  /** Default `requests`, which has the changes too. */
  kind?: 'logins' | 'changes' | 'requests';
  /** From 1 to 1,000. Default 100. */
  limit?: number;
  /** The `older` of the page before. */
  before?: number;
}

export interface TrailPage {
  /** Newest first. */
  lines: TrailLine[];
  older: number | null;
}

/** What `GET /api/access` and each POST give. */
export interface AccessReply extends AccessState {
  tenant: Tenant | null;
  /** Send it as `X-CSRF-Token` with each POST. It holds for this admin and this tenant. */
  csrfToken: string;
  accessKey: string | null;
  /** The vendor has been told, and needs no access key. */
  told: boolean;
  /** What granting would give. Show it before you grant. `null` while access is in force. */
  offer: Offer | null;
}

export interface Offer {
  vendor: string;
  role: string;
  capabilities: string[];
  /** The lengths to choose from. `null` is until revoked. */
  hours: (number | null)[];
  readOnly: boolean;
  approval: 'optional' | 'default' | 'always';
  /** Whether `message`, `diagnostics` and `contact` would be encrypted for the vendor. */
  sealed: boolean;
  diagnostics: string;
  termsUrl?: string;
}

export interface GrantChoices {
  /** Default: the longest that is offered. */
  hours?: number | null;
  readOnly?: boolean;
  approval?: boolean;
  reference?: string;
  message?: string;
  contact?: string;
  /** The offer's, if the admin agreed to send them. */
  diagnostics?: string;
  /** The offer's, if you showed it. Granting then fails sooner than send the texts unencrypted. */
  sealed?: boolean;
}

/** The JSON routes below `grantPath`. A failure is `{ error, message }`. */
export interface ApiRoutes {
  'GET /api/access': { reply: AccessReply };
  'GET /api/trail': { query: TrailQuery; reply: TrailPage };
  'POST /api/grant': { body: GrantChoices; reply: AccessReply };
  'POST /api/extend': { body: { grantId: string; hours?: number | null }; reply: AccessReply };
  /** It fails with `not_saved` if the revocation holds in this process, but the store has not taken it yet. */
  'POST /api/revoke': { body: Record<string, never>; reply: AccessReply };
  'POST /api/approve': { body: { requestId: string }; reply: AccessReply };
  'POST /api/deny': { body: { requestId: string }; reply: AccessReply };
  'POST /api/withdraw': { body: { requestId: string }; reply: AccessReply };
  'POST /api/end-session': { body: { sessionId: string }; reply: AccessReply };
}
