import type { Queries } from '@trustedlogin-node/database';

/** A person and all that they may do. A right is a word that only its service interprets. */
export interface Holder {
  id: number;
  email: string;
  name: string;
  rights: string[];
}

/** What rights are in one service. `changeRights` works out who has lost which. */
export interface RightsRules<Tables> {
  /** Everyone, or only that user. Someone with no right may be left out. */
  holders(db: Queries<Tables>, userId?: number): Promise<Holder[]>;
  /** Whether losing these rights ends a link made by or for the person. `teamId` is the team that it invites to. */
  endsLink(lost: string[], teamId: number | undefined): boolean;
  /** Ends whatever else depended on the lost rights. The person or the team may be deleted by now. */
  endRest?(tx: Queries<Tables>, person: Holder, lost: string[]): Promise<void>;
}
