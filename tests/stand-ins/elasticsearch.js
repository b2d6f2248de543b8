// As much of Elasticsearch as our code uses, written from its documentation. No real server has been compared with it.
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

function bulk(server, body) {
  if (!body.endsWith('\n')) return failure(400, 'illegal_argument_exception');
  const lines = body
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const items = lines.flatMap(({ create }, at) => {
    if (at % 2) return [];
    const index = server.indexes.get(create._index);
    const document = lines[at + 1];
    const unmapped = Object.keys(document).some((field) => !(field in index.mappings.properties));
    const status =
      server.refuse?.(document) ?? (index.documents.has(create._id) ? 409 : unmapped ? 400 : 201);
    if (status === 201) index.documents.set(create._id, document);
    return { create: { _id: create._id, status } };
  });
  return { body: { errors: items.some(({ create }) => create.status !== 201), items } };
}

function answer(server, { method, url, body }) {
  const { pathname, searchParams } = new URL(url, 'http://stand-in');
  const [, name, action, id] = pathname.split('/');
  if (name === '_bulk') return bulk(server, body);
  const index = server.indexes.get(name);
  const request = body ? JSON.parse(body) : {};
  if (method === 'PUT') {
    if (index) return failure(400, 'resource_already_exists_exception');
    server.indexes.set(name, { mappings: request.mappings, documents: new Map() });
    return { body: { acknowledged: true } };
  }
  if (!index)
    return searchParams.has('ignore_unavailable')
      ? { body: { deleted: 0, failures: [] } }
      : failure(404, 'index_not_found_exception');
  if (method === 'DELETE') server.indexes.delete(name);
  if (action === '_doc') return { status: index.documents.has(id) ? 200 : 404 };
  if (action === '_mapping') return { body: { [name]: { mappings: index.mappings } } };

  const found = [...index.documents].filter(([, document]) => matches(document, request.query));
  if (action === '_delete_by_query') {
    for (const [id] of found) index.documents.delete(id);
    return { body: { timed_out: false, deleted: found.length, failures: [] } };
  }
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
