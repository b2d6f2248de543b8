import { initTRPC, TRPCError } from '@trpc/server';
import { createExpressMiddleware } from '@trpc/server/adapters/express';
import { addPages, notes, PORT, userOf } from 'example-shared/site';
import express from 'express';
import { gate, guardWrites } from './support.js';

const t = initTRPC.create();
const signedIn = t.procedure.use(({ ctx: { req }, next }) => {
  if (!req.supportUser && !userOf(req.headers.cookie)) throw new TRPCError({ code: 'UNAUTHORIZED' });
  return next();
});
const procedure = signedIn.use(guardWrites); // glue
const router = t.router({
  notes: procedure.query(() => notes),
  addNote: procedure.input(String).mutation(({ input }) => notes.push(input)),
});

const app = express().use(gate); // glue
app.use(
  '/trpc',
  createExpressMiddleware({ router, allowMethodOverride: true, createContext: ({ req }) => ({ req }) }),
);

addPages(
  app,
  express.urlencoded(),
  `async function call(name, input = null) {
    const reply = await fetch('/trpc/' + name, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(input) });
    const { result, error } = await reply.json();
    return result?.data ?? Promise.reject(new Error(error.message));
  }
  const list = () => call('notes');
  const add = (note) => call('addNote', note);`,
);
app.listen(PORT, '127.0.0.1');
