/** Headers that CDNs and proxies obey before `Cache-Control`. */
export const isSharedCacheHeader = (name: string): boolean =>
  /^(.+-cache-control|surrogate-control|edge-control|x-accel-expires)$/i.test(name);

/** Keeps what the host allows the browser's own cache, and takes away all that it allows shared ones. */
export function privateCacheControl(given: string | null | undefined): string {
  const kept = (given?.match(/(?:[^,"]|"[^"]*")+/g) ?? [])
    .map((directive) => directive.trim())
    .filter((directive) => directive && !/^(public|private|s-maxage|proxy-revalidate)\b/i.test(directive));
  return ['private', ...(kept.length > 0 ? kept : ['no-store'])].join(', ');
}
