import type { Queries } from '@trustedlogin-node/database';
import type { NavItem, PageState } from '@trustedlogin-node/ui';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import type { LinkTerms } from '../users/links.ts';
import type { Session } from '../users/sessions.ts';
import type { User } from '../users/users.ts';

/** How the shared pages and sign-in differ between the dashboard and the Connector. */
export interface Site {
  service: Service;
  title: string;
  nav(user: User): NavItem[];
  /** What this person must have beyond a password. */
  demandOn(user: User): Promise<'nothing' | 'second step' | 'passkey'>;
  openRegistration?: boolean;
  /** Present where `/sso` signs people in. */
  sso?: { label: string; isRequired(): Promise<boolean> };
  /** Whether the user who made a link may still confer what it does. */
  mayConfer(db: Queries<ServiceTables>, makerId: number, terms: LinkTerms): Promise<boolean>;
  /** Runs in the transaction that spends an invitation. */
  onInvited?(tx: Queries<ServiceTables>, user: User, terms: LinkTerms): Promise<void>;
}

declare module 'fastify' {
  interface FastifyInstance {
    site: Site;
  }
  interface FastifyRequest {
    /** Present from the first step of signing in. */
    session: Session | null;
    /** Present only once every step is done. */
    user: User | null;
    /** Set while a page is shown again because its form was refused. */
    refused: (NonNullable<PageState['refused']> & { message: string }) | null;
  }
}
