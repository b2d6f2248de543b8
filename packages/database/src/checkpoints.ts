import { statSync } from 'node:fs';
import type { SqliteConnection } from './sqlite-connection.ts';

/** The log is cut back to this when it starts over, so a larger file means that a checkpoint is due. */
export const LOG_BYTES = 4 * 1024 * 1024;

/** Small, because each grant changes index pages at random and every changed page is flushed whole. */
export const PAGE_BYTES = 2048;

/**
 * Before SQLite 3.51.3, a checkpoint that starts while another connection commits can lose that commit, and Node 20
 * has no newer SQLite that installs without a compiler or a download. SQLite's own checkpoints take no write lock,
 * so they are off. Ours run on a second connection while the writer holds that lock, when no process can commit.
 * The one that SQLite makes as the last connection closes has the whole file locked.
 */
export class Checkpoints {
  /** Set while the log still holds pages with erased data. */
  mustEmpty = false;
  #connection: SqliteConnection | undefined;

  constructor(
    private readonly logFile: string,
    private readonly connect: () => Promise<SqliteConnection>,
  ) {}

  /** The first write after a whole checkpoint starts the log over, and cuts it to its limit, unless someone is reading. */
  #empty(writer: SqliteConnection): void {
    try {
      writer.exec('pragma journal_size_limit = 0; pragma user_version = 0;');
    } finally {
      writer.exec(`pragma journal_size_limit = ${LOG_BYTES}`);
    }
    this.mustEmpty = statSync(this.logFile).size >= 2 * PAGE_BYTES;
  }

  /** Call it while `writer` is idle. A failure loses nothing, and the next commit tries again. */
  async runIfDue(writer: SqliteConnection): Promise<void> {
    try {
      if (!this.mustEmpty && statSync(this.logFile).size <= LOG_BYTES) return;
      this.#connection ??= await this.connect();
      writer.exec('begin immediate');
      try {
        await this.#connection.checkpoint();
      } finally {
        writer.exec('rollback');
      }
      if (this.mustEmpty) this.#empty(writer);
    } catch {
      // Most likely another process is writing, and will find the checkpoint due itself.
    }
  }
}
