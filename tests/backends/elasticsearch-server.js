// The server at TEST_ELASTICSEARCH_URL, or else the stand-in.
import { Client } from '@elastic/elasticsearch';
import { onTestFinished } from 'vitest';
import { elasticsearchStandIn } from '../stand-ins/elasticsearch.js';
import { relay } from '../support/servers.js';
import { hex } from '../support/wire.js';

const { TEST_ELASTICSEARCH_URL, TEST_ELASTICSEARCH_USER } = process.env;

export const IS_REAL = Boolean(TEST_ELASTICSEARCH_URL);

/** Maven Central's distribution lacks the `wildcard` type. A `keyword` answers the same queries, more slowly. */
async function withKeywordIfNeeded(client, origin) {
  const { nodes } = await client.nodes.info({ metric: 'plugins' });
  if (Object.values(nodes)[0].modules.some(({ name }) => name === 'wildcard')) return origin;
  const adapter = await relay(origin);
  adapter.intercept = (request, forward) =>
    forward({ ...request, body: request.body.replace('{"type":"wildcard"}', '{"type":"keyword"}') });
  return adapter.url;
}

/** An index name of its own, the settings that reach it by way of `link`, and a client that may do anything. */
export async function newIndex(user = TEST_ELASTICSEARCH_USER) {
  const standIn = IS_REAL ? undefined : await elasticsearchStandIn();
  const node = TEST_ELASTICSEARCH_URL ?? standIn.url;
  const index = `test-${hex(4)}`;
  const client = new Client({ node });
  onTestFinished(() => client.indices.delete({ index }, { ignore: [404] }));
  const link = await relay(IS_REAL ? await withKeywordIfNeeded(client, new URL(node).origin) : node);
  const env = {
    ELASTICSEARCH_URL: user ? link.url.replace('//', `//${user}@`) : link.url,
    TL_ELASTICSEARCH_INDEX: index,
  };
  return { standIn, index, client, link, env };
}
