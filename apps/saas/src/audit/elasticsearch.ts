import { Client, errors, type estypes, HttpConnection } from '@elastic/elasticsearch';
import { adviceOnTls, messageOf, proxyFor } from '@trustedlogin-node/protocol';
import * as z from 'zod';
import type { AuditEvent, EventIndex } from '../core/event-index.ts';
import type { ElasticsearchSettings } from '../core/settings.ts';
import { SEARCHED_COLUMNS } from './search.ts';

const TIMEOUT_MS = 10_000;
/** A page waits at most this long before it searches the database instead. */
const SEARCH_TIMEOUT_MS = 800;

const REMOVAL_BATCH = 1000;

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

const outcome = z.object({ status: z.number(), error: z.object({ type: z.string() }).optional() });
const bulkReply = z.object({ items: z.array(z.object({ create: outcome })) });
const removalReply = z.object({ items: z.array(z.object({ delete: outcome })) });
const wholeAnswer = z.object({
  timed_out: z.literal(false).optional(),
  _shards: z.object({ failed: z.literal(0) }).optional(),
});

const ADVICE: Record<number, string> = {
  401: ' Check ELASTICSEARCH_API_KEY, or the user in ELASTICSEARCH_URL.',
  403: ' It needs the privileges create_index, view_index_metadata, create_doc, delete and read on the index.',
  429: ' It is overloaded, or its disk is full.',
};

/** Of a reply, only the name of its error is kept: the rest can quote an event. */
const refusalOf = (status = 0, type: unknown) =>
  `Elasticsearch refused (HTTP ${status}${/^[a-z_]{1,60}$/.test(String(type ?? '')) ? `, ${type}` : ''}).${ADVICE[status] ?? ''}`;

/** The part of a connection's error that names no host. */
const CAUSE =
  /\bE[A-Z_]{4,}|(self.signed|unable to) [\w ]+|certificate[\w ]*|socket hang up|timed out|Bad response: \d+/;

function describe(error: unknown): Error {
  if (error instanceof errors.ResponseError)
    return new Error(refusalOf(error.statusCode, error.body?.error?.type));
  if (error instanceof errors.ProductNotSupportedError)
    return new Error('ELASTICSEARCH_URL does not lead to Elasticsearch 8 or 9.');
  if (error instanceof z.ZodError) return new Error('Elasticsearch gave an incomplete answer.');
  const cause = CAUSE.exec(messageOf(error))?.[0] ?? (error as Error).name;
  return new Error(`Elasticsearch could not be reached (${cause}).${adviceOnTls(cause)}`);
}

export function openElasticsearch({ url, apiKey, index }: ElasticsearchSettings): EventIndex {
  const proxy = proxyFor(url);
  // The jobs retry by themselves.
  const client = new Client({
    node: url,
    ...(proxy && { proxy, Connection: HttpConnection }),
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

  /** Until a refresh, a search misses what was added and finds what was removed. */
  const bulk = (operations: object[]) => client.bulk({ operations, refresh: true });

  /** Not `delete_by_query`: a large one outlasts any timeout. */
  async function remove(query: estypes.QueryDslQueryContainer): Promise<boolean> {
    const ids = await call(async () => {
      const reply = await client.search({
        index,
        query,
        size: REMOVAL_BATCH,
        sort: ['_doc'],
        _source: false,
        track_total_hits: false,
        ignore_unavailable: true,
      });
      wholeAnswer.parse(reply);
      return reply.hits.hits.map(({ _id }) => _id);
    });
    if (ids.length === 0) return false;
    const operations = ids.map((_id) => ({ delete: { _index: index, _id } }));
    const { items } = await call(async () => removalReply.parse(await bulk(operations)));
    // 404 means that another instance was first.
    const refused = items.find((item) => ![200, 404].includes(item.delete.status))?.delete;
    if (refused) throw new Error(refusalOf(refused.status, refused.error?.type));
    return ids.length === REMOVAL_BATCH;
  }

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
        const { items } = bulkReply.parse(await bulk(operations));
        // 409 means that an earlier try got through.
        const isStored = (status = 0) => [200, 201, 409].includes(status);
        const refused = items.find(({ create }) => !isStored(create.status))?.create;
        return {
          stored: events
            .filter((_, position) => isStored(items[position]?.create.status))
            .map(({ id }) => id),
          refusal: refused && refusalOf(refused.status, refused.error?.type),
        };
      }),

    holds: (id) => call(() => client.exists({ index, id }, { requestTimeout: SEARCH_TIMEOUT_MS })),

    search: (teamId, { text = '', type }, { limit, before }) =>
      call(async () => {
        const filter: estypes.QueryDslQueryContainer[] = [
          { term: { teamId } },
          { range: { id: { lt: before } } },
          { wildcard: { text: { value: `*${text.toLowerCase().replace(/[\\*?]/g, '\\$&')}*` } } },
          ...(type ? [{ term: { type } }] : []),
        ];
        const reply = await client.search<AuditEvent>(
          {
            index,
            size: limit,
            sort: [{ id: 'desc' }],
            query: { bool: { filter } },
            track_total_hits: false,
          },
          { requestTimeout: SEARCH_TIMEOUT_MS },
        );
        wholeAnswer.parse(reply);
        return reply.hits.hits.flatMap(({ _source }) => (_source?.teamId === teamId ? [_source] : []));
      }),

    removeTeam: (teamId) => remove({ term: { teamId } }),
    removeBefore: (at) => remove({ range: { at: { lte: at } } }),
    close: () => client.close(),
  };
}
