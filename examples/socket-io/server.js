import { guardUpgrades } from '@trustedlogin-node/agent/express';
import { addPages, notes, PORT, userOf } from 'example-shared/site';
import express from 'express';
import { Server } from 'socket.io';
import { agent, closeWithAccess, gate } from './support.js';

const app = express().use(gate); // glue
const io = new Server(app.listen(PORT, '127.0.0.1'));
guardUpgrades(agent, io.httpServer); // glue
io.engine.use(gate); // glue
io.on('connection', closeWithAccess); // glue

io.use(({ request }, next) =>
  next(request.supportUser || userOf(request.headers.cookie) ? undefined : new Error('Sign in')),
);
io.on('connection', (socket) => {
  socket.on('list', (answer) => answer?.(notes));
  socket.on('add', (note, answer) => {
    try {
      socket.request.supportUser?.assertWrite(`Added the note “${note}”`); // glue
      notes.push(note);
      answer?.();
    } catch ({ message }) {
      answer?.(message);
    }
  });
});

addPages(
  app,
  express.urlencoded(),
  `import { io } from '/socket.io/socket.io.esm.min.js';
  const socket = (window.socket = io({ transports: new URLSearchParams(location.search).get('by')?.split() ?? ['polling', 'websocket'] }));
  const list = () => socket.emitWithAck('list');
  const add = async (note) => { const refusal = await socket.emitWithAck('add', note); if (refusal) throw new Error(refusal); };`,
);
