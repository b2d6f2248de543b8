import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type CsvRow, csvHeader, csvHeaders, csvRows } from '@trustedlogin-node/ui';
import type { FastifyReply } from 'fastify';
import type { Page, PageRequest } from '../storage/search.ts';

const BATCH = 1000;

/** Streams every page of a list as CSV, so that its size costs no memory. */
export async function sendCsv<Row>(
  reply: FastifyReply,
  name: string,
  columns: Record<string, (row: Row) => CsvRow[number]>,
  list: (page: PageRequest) => Promise<Page<Row>>,
): Promise<FastifyReply> {
  // Before the headers go out, while a failure can still be shown as a page.
  const first = await list({ limit: BATCH });
  async function* lines() {
    yield csvHeader(Object.keys(columns));
    for (let page = first; ; page = await list({ limit: BATCH, before: page.older })) {
      if (page.rows.length > 0)
        yield csvRows(page.rows.map((row) => Object.values(columns).map((cell) => cell(row))));
      if (page.older === undefined) return;
      // SQLite answers at once, so without this other requests would wait for the whole file.
      await nextTurn();
    }
  }
  return reply.headers(csvHeaders(name)).send(Readable.from(lines(), { objectMode: false }));
}
