import { LoginFailure } from './failures.ts';
import type { Match } from './find.ts';
import type { Choice, Destination } from './open.ts';

export interface Offer extends Destination {
  match: Match;
}

/** One address's grants. A site that grants again may not have withdrawn its earlier one. */
export interface SiteOffers {
  newest: Offer;
  /** Still offered, since anyone who knows the key can post a newer grant under a customer's address. */
  earlier: Offer[];
}

/** The newest first. Without dates, that is the last that the SaaS listed. */
export function sitesOf(choices: Choice[]): SiteOffers[] {
  const offers = choices
    .flatMap(({ match, outcome }) => (outcome instanceof LoginFailure ? [] : { ...outcome, match }))
    .reverse()
    .sort((a, b) => (b.grantedAt ?? 0) - (a.grantedAt ?? 0));
  const sites = new Map<string, SiteOffers>();
  for (const offer of offers) {
    const name = `${offer.match.team.accountId} ${offer.siteUrl}`;
    const site = sites.get(name);
    if (site) site.earlier.push(offer);
    else sites.set(name, { newest: offer, earlier: [] });
  }
  return [...sites.values()];
}
