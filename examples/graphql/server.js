import { addPages, notes, PORT, userOf } from 'example-shared/site';
import express from 'express';
import { buildSchema } from 'graphql';
import { createHandler } from 'graphql-http/lib/use/express';
import { gate } from './support.js';

const schema = buildSchema('type Query { notes: [String!]! } type Mutation { add(note: String!): Int }');
const rootValue = {
  notes,
  add({ note }, { supportUser }) {
    supportUser?.describe(`Added the note “${note}”`);
    return notes.push(note);
  },
};

// The parser comes first, so that the hook sees the query.
const app = express().use(express.json(), gate); // glue
app.all(
  '/graphql',
  (req, res, next) => (req.supportUser || userOf(req.headers.cookie) ? next() : res.sendStatus(401)),
  createHandler({ schema, rootValue, context: ({ raw }) => ({ supportUser: raw.supportUser }) }),
);

addPages(
  app,
  express.urlencoded(),
  `async function call(query, variables) {
    const reply = await fetch('/graphql', { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ query, variables }) });
    const { data, message } = await reply.json();
    return data ?? Promise.reject(new Error(message));
  }
  const list = async () => (await call('{ notes }')).notes;
  const add = (note) => call('mutation ($note: String!) { add(note: $note) }', { note });`,
);
app.listen(PORT, '127.0.0.1');
