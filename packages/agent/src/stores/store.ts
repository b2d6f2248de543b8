export interface LogEntry {
  /** Grows with each entry of a log; gaps are fine. */
  position: number;
  entry: string;
}

/** All that the agent needs from storage. Every instance of a site must share one store. */
export interface AgentStore {
  get(key: string): Promise<string | undefined>;
  /**
   * Sets the key to `next` only if it now holds `expected` (`undefined`: only if it is absent), and says
   * whether it did. It must be atomic, and durable before it resolves.
   */
  swap(key: string, expected: string | undefined, next: string): Promise<boolean>;
  /** Adds an entry to a log. All but the newest `keep` are discarded, at once or now and then. */
  append(log: string, entry: string, keep: number): Promise<void>;
  /** Up to `limit` entries, newest first; with `before`, only those at lower positions. */
  list(log: string, page: { limit: number; before?: number }): Promise<LogEntry[]>;
  drop(log: string): Promise<void>;
  close?(): Promise<void>;
}
