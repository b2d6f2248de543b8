/** A store as a host would write one, from the interface alone. Those given the same maps share their data. */
export function mapStore(values = new Map(), logs = new Map()) {
  return {
    get: async (key) => values.get(key),
    swap: async (key, expected, next) => values.get(key) === expected && Boolean(values.set(key, next)),
    async append(log, entry, keep) {
      const entries = logs.get(log) ?? [];
      logs.set(log, [{ position: (entries[0]?.position ?? 0) + 1, entry }, ...entries].slice(0, keep));
    },
    list: async (log, { limit, before = Number.POSITIVE_INFINITY }) =>
      (logs.get(log) ?? []).filter(({ position }) => position < before).slice(0, limit),
    drop: async (log) => void logs.delete(log),
  };
}
