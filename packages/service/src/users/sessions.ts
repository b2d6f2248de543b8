import type { Queries } from '@trustedlogin-node/database';
import type { ServiceTables } from '../storage/tables.ts';
import type { User } from './users.ts';
export interface Session {
  token: string;
  user: User;
  /** What stands between this session and being signed in. */
  owes?: 'code' | 'enrolment';
}

export async function endSessionsOf(tx: Queries<ServiceTables>, userId: number): Promise<void> {
  await tx.deleteFrom('sessions').where('userId', '=', userId).execute();
}
