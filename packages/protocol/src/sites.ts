// What a grant's `siteUrl` tells: whose it is, how to post to it, and how to show it.
import { LIMITS } from './limits.ts';
import { type MetaData, metaText } from './meta-data.ts';
import { cut } from './text.ts';

/** Every agent's `siteUrl` is its own path and then `/login`. A WordPress site's is its folder. */
export const isAgentUrl = (siteUrl: string): boolean => /^[^?#]*\/\/[^/]+\/[^?#]+\/login$/.test(siteUrl);

/** A tenant's `siteUrl` has a hash of its id between the agent's path and `/login`. */
export const isTenantUrl = (siteUrl: string): boolean => /\/t\/[0-9a-f]{24}\/login$/.test(siteUrl);

/** Apache answers a POST to a folder without its slash by a redirect, which loses the form. */
export function formActionOf(siteUrl: string): string {
  if (isAgentUrl(siteUrl)) return siteUrl;
  return siteUrl.replace(/^([^?#]*?\/\/[^/?#]+\/[^?#]*)(?<!\/|\.php)(?=[?#]|$)/i, '$1/');
}

const ESCAPES: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#039;': "'",
};

/** The ticket's reference as it was typed. The WordPress client sends it escaped for HTML. */
export function referenceOf({ siteUrl, metaData }: { siteUrl: string; metaData?: MetaData | null }): string {
  const sent = metaText(metaData, 'reference_id');
  const text = isAgentUrl(siteUrl) ? sent : sent.replace(/&#?\w{2,4};/g, (found) => ESCAPES[found] ?? found);
  return cut(text, LIMITS.textLength);
}

/** The `metaData` of an envelope, with the grant's reference if it has none: the WordPress client extends without it. */
export function withReference(
  { siteUrl, metaData }: { siteUrl: string; metaData?: MetaData | null },
  reference: string,
): MetaData | null | undefined {
  if (!reference || metaText(metaData, 'reference_id')) return metaData;
  const escaped = (character: string) =>
    Object.keys(ESCAPES).find((name) => ESCAPES[name] === character) ?? character;
  return {
    ...metaData,
    reference_id: isAgentUrl(siteUrl) ? reference : reference.replace(/[&<>"']/g, escaped),
  };
}

/** In punycode, so that a look-alike name shows for what it is. */
export const shownHost = (siteUrl: string): string => new URL(siteUrl).host;

/** The site's own address, without the agent's usual path. */
export const shownSite = (siteUrl: string): string =>
  new URL(siteUrl).href.replace(/\/trustedlogin\/[\w-]+(\/t\/[0-9a-f]{24})?\/login$|\/$/, '');
