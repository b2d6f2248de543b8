// As much of Elasticsearch as our code uses. `test:servers` runs the same contract on the real one.
import { stub } from '../support/servers.js';

const failure = (status, type) => ({ status, body: { error: { type }, status } });

function matches(document, query = { match_all: {} }) {
  const [[kind, terms]] = Object.entries(query);
  if (kind === 'match_all') return true;
  if (kind === 'bool') return terms.filter.every((each) => matches(document, each));
  const [[field, wanted]] = Object.entries(terms);
  const value = document[field];
  if (kind === 'term') return value === wanted;
  if (kind === 'range') return 'lt' in wanted ? value < wanted.lt : value <= wanted.lte;
  if (kind !== 'wildcard') throw new Error(`The stand-in does not know the query ${kind}`);
  const literal = (character) => `\\u{${character.codePointAt(0).toString(16)}}`;
  const pattern = wanted.value.replace(
    /\\?./gsu,
    (part) => ({ '*': '.*', '?': '.' })[part] ?? literal([...part].at(-1)),
  );
  return new RegExp(`^${pattern}$`, 'su').test(value);
}

const ITEM_ERRORS = {
  400: 'strict_dynamic_mapping_exception',
  403: 'security_exception',
  409: 'version_conflict_engine_exception',
  429: 'es_rejected_execution_exception',
};

function create(server, { mappings, documents }, id, document) {
  const unmapped = Object.keys(document).some((field) => !(field in mappings.properties));
  const status = server.refuse?.(document) ?? (documents.has(id) ? 409 : unmapped ? 400 : 201);
  if (status === 201) documents.set(id, document);
  return status;
}

const remove = (server, { documents }, id) => server.refuseRemoval ?? (documents.delete(id) ? 200 : 404);

/** A search sees an index as it was at its last refresh, which is a second old at most. */
function searchable(index, refresh) {
  if (refresh || !(performance.now() - index.refreshedAt < 1000))
    Object.assign(index, { refreshedAt: performance.now(), seen: [...index.documents] });
  return index.seen;
}

function bulk(server, body, refresh) {
  if (!body.endsWith('\n')) return failure(400, 'illegal_argument_exception');
  const lines = body
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const items = [];
  while (lines.length > 0) {
    const [[action, { _index, _id }]] = Object.entries(lines.shift());
    const index = server.indexes.get(_index);
    const status =
      action === 'create' ? create(server, index, _id, lines.shift()) : remove(server, index, _id);
    const type = ITEM_ERRORS[status];
    items.push({ [action]: { _id, status, ...(type && { error: { type } }) } });
  }
  if (refresh) for (const index of server.indexes.values()) searchable(index, true);
  return { body: { errors: items.some((item) => Object.values(item)[0].error), items } };
}

function answer(server, { method, url, body }) {
  const { pathname, searchParams } = new URL(url, 'http://stand-in');
  const [, name, action, id] = pathname.split('/');
  if (name === '_bulk') return bulk(server, body, searchParams.has('refresh'));
  const index = server.indexes.get(name);
  const request = body ? JSON.parse(body) : {};
  if (method === 'PUT') {
    if (index) return failure(400, 'resource_already_exists_exception');
    server.indexes.set(name, { mappings: request.mappings, documents: new Map() });
    return { body: { acknowledged: true } };
  }
  if (!index)
    return searchParams.has('ignore_unavailable')
      ? { body: { hits: { hits: [] } } }
      : failure(404, 'index_not_found_exception');
  if (method === 'DELETE') server.indexes.delete(name);
  if (action === '_doc') return { status: index.documents.has(id) ? 200 : 404 };
  if (action === '_mapping') return { body: { [name]: { mappings: index.mappings } } };

  const found = searchable(index, action === '_refresh').filter(([, document]) =>
    matches(document, request.query),
  );
  if (request.sort?.[0].id === 'desc') found.sort(([, a], [, b]) => b.id - a.id);
  return {
    body: { hits: { hits: found.slice(0, request.size ?? 10).map(([_id, _source]) => ({ _id, _source })) } },
  };
}

export async function elasticsearchStandIn() {
  const server = await stub((request) => server.reply(request));
  return Object.assign(server, {
    indexes: new Map(),
    reply: (request) => ({ ...answer(server, request), headers: { 'x-elastic-product': 'Elasticsearch' } }),
    documents: () => [...server.indexes.values()].flatMap(({ documents }) => [...documents.values()]),
    env: { ELASTICSEARCH_URL: server.url },
  });
}
