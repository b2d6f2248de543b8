import ipaddr from 'ipaddr.js';
import { isIP } from './node.ts';

const parse = (address: string) => (ipaddr.isValid(address) ? ipaddr.process(address) : undefined);

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** A URL's host name without the brackets of an IPv6 address. */
export const hostOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

/** False for loopback, private, link-local and other special ranges, and for what is no address. */
export function isPublicAddress(address: string): boolean {
  const parsed = parse(address);
  return parsed?.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6));
}

export function isLoopbackUrl(url: string): boolean {
  const host = hostOf(new URL(url));
  return host === 'localhost' || host.endsWith('.localhost') || parse(host)?.range() === 'loopback';
}

/** Whether only the site's own network can be expected to reach it, going by its name alone. */
export function isLocalUrl(url: string): boolean {
  const host = hostOf(new URL(url));
  return parse(host)
    ? !isPublicAddress(host)
    : /^[^.]+$|\.(localhost|local|test|internal|lan|home\.arpa)\.?$/.test(host);
}

export const isAddressRange = (text: string): boolean => ipaddr.isValid(text) || ipaddr.isValidCIDR(text);

/** Whether the address is one of the given addresses or CIDR ranges. */
export function isInRanges(address: string, ranges: readonly string[]): boolean {
  const parsed = parse(address);
  return ranges.some((range) => {
    if (!range.includes('/')) return parsed !== undefined && parse(range)?.toString() === parsed.toString();
    const [network, bits] = ipaddr.parseCIDR(range);
    return parsed?.kind() === network.kind() && parsed.match(network, bits);
  });
}

/** What a limit counts by. One IPv6 subscriber holds a whole /64, so that is one visitor. */
export function visitorOf(address: string): string {
  if (isIP(address) === 4) return address;
  const parsed = parse(address);
  if (!parsed) return 'unknown';
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}

/** The same, as people write it. */
export function networkOf(address: string): string {
  if (isIP(address) === 4) return address;
  const parsed = parse(address);
  return parsed instanceof ipaddr.IPv6
    ? `${ipaddr.IPv6.networkAddressFromCIDR(`${parsed}/64`)}/64`
    : visitorOf(address);
}

/** Some proxies forward an address with its port, or in brackets. */
export const withoutPort = (hop: string): string =>
  hop.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
