import { Client, errors, type estypes } from '@elastic/elasticsearch';
import { z } from 'zod';
import type { AuditEvent, EventIndex } from '../core/event-index.ts';
import type { ElasticsearchSettings } from '../core/settings.ts';
import { SEARCHED_COLUMNS } from './search.ts';

const TIMEOUT_MS = 10_000;
/** A page waits at most this long before it searches the database instead. */
const SEARCH_TIMEOUT_MS = 800;

const keyword = { type: 'keyword', ignore_above: 2048 } as const;

const MAPPINGS = {
  dynamic: 'strict',
  properties: {
    id: { type: 'long' },
    uid: keyword,
    teamId: { type: 'long' },
    type: keyword,
    at: { type: 'date', format: 'epoch_millis' },
    secretId: keyword,
    siteUrl: keyword,
    actor: keyword,
    address: keyword,
    detail: keyword,
    // Made for finding any part of a value, as the database's search does.
    text: { type: 'wildcard' },
  } satisfies Record<keyof AuditEvent | 'text', estypes.MappingProperty>,
} as const;

const bulkReply = z.object({ items: z.array(z.object({ create: z.object({ status: z.number() }) })) });
const removalReply = z.object({ timed_out: z.literal(false).optional(), failures: z.tuple([]) });

/** The client's own errors can hold a whole reply. */
function describe(error: unknown): Error {
  const reason = error instanceof errors.ResponseError ? `HTTP ${error.statusCode}` : (error as Error).name;
  return new Error(`Elasticsearch failed (${reason}).`);
}

export function openElasticsearch({ url, apiKey, index }: ElasticsearchSettings): EventIndex {
  // The jobs retry by themselves.
  const client = new Client({
    node: url,
    auth: apiKey ? { apiKey } : undefined,
    requestTimeout: TIMEOUT_MS,
    maxRetries: 0,
  });
  let up = false;

  async function call<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      up = false;
      throw describe(error);
    }
  }

  const remove = (query: estypes.QueryDslQueryContainer) =>
    call(async () => {
      removalReply.parse(
        await client.deleteByQuery({
          index,
          query,
          conflicts: 'proceed',
          refresh: true,
          ignore_unavailable: true,
        }),
      );
    });

  return {
    get up() {
      return up;
    },

    prepare: () =>
      call(async () => {
        // Each time: a bulk request would recreate a deleted index with guessed mappings.
        if (!(await client.indices.exists({ index }))) {
          await client.indices.create({ index, mappings: MAPPINGS }).catch((error) => {
            if (error?.body?.error?.type !== 'resource_already_exists_exception') throw error;
          });
        }
        up = true;
      }),

    add: (events) =>
      call(async () => {
        const operations = events.flatMap((event) => [
          { create: { _index: index, _id: event.uid } },
          {
            ...event,
            text: SEARCHED_COLUMNS.map((column) => event[column])
              .join('\n')
              .toLowerCase(),
          },
        ]);
        const { items } = bulkReply.parse(await client.bulk({ operations }));
        // 409 means that an earlier try got through.
        return events
          .filter((_, position) => [200, 201, 409].includes(items[position]?.create.status ?? 0))
          .map(({ id }) => id);
      }),

    search: (teamId, { text = '', type }, { limit, before }) =>
      call(async () => {
        const filter: estypes.QueryDslQueryContainer[] = [
          { term: { teamId } },
          { range: { id: { lt: before } } },
          { wildcard: { text: { value: `*${text.toLowerCase().replace(/[\\*?]/g, '\\$&')}*` } } },
          ...(type ? [{ term: { type } }] : []),
        ];
        const { hits } = await client.search<AuditEvent>(
          {
            index,
            size: limit,
            sort: [{ id: 'desc' }],
            query: { bool: { filter } },
            track_total_hits: false,
          },
          { requestTimeout: SEARCH_TIMEOUT_MS },
        );
        return hits.hits.flatMap(({ _source }) => (_source?.teamId === teamId ? [_source] : []));
      }),

    removeTeam: (teamId) => remove({ term: { teamId } }),
    removeBefore: (at) => remove({ range: { at: { lte: at } } }),
    close: () => client.close(),
  };
}
