import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { invalid } from '../refusal.ts';

const GRACE_MS = 15_000;

/** Starts listening, and gives the function that stops: it lets requests in flight finish, then closes. */
export async function listen(
  app: FastifyInstance,
  { host, port }: { host: string; port: number },
): Promise<() => Promise<void>> {
  const sockets = new Set<Socket>();
  app.server.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  try {
    await app.listen({ host, port });
  } catch (error) {
    await app.close();
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      throw invalid(`Port ${port} on ${host} is already in use. Stop what holds it, or choose another port.`);
    throw syscall ? invalid(`Cannot listen on HOST ${host}, PORT ${port} (${code}).`) : error;
  }

  return async () => {
    const deadline = performance.now() + GRACE_MS;
    const reaper = setInterval(() => {
      app.server.closeIdleConnections();
      // Browsers open sockets ahead of need, and Node does not count those as idle.
      for (const socket of sockets)
        if (socket.bytesRead === 0 || performance.now() > deadline) socket.destroy();
    }, 50);
    try {
      await app.close();
    } finally {
      clearInterval(reaper);
    }
  };
}
