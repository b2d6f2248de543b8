import pino, { type DestinationStream, type Logger } from 'pino';

export type { DestinationStream, Logger };

/** Errors of HTTP clients carry whole requests, tokens included, so only these parts are ever written. */
function safeError(error: unknown) {
  const { name, message, stack } = Object(error) as Partial<Error>;
  return { type: name, message, stack };
}

/** Buffered, because a write for each line would cost as much as a small request. Pino flushes the rest at exit. */
const bufferedOutput = () => pino.destination({ sync: true, minLength: 8192, periodicFlush: 50 });

/** JSON lines. A request appears as its route's pattern, never as its URL, headers or body. */
export const createLog = (name: string, level: string, destination?: DestinationStream): Logger =>
  pino(
    {
      level,
      base: { service: name },
      serializers: {
        err: safeError,
        req: (request) => ({ method: request.method, route: request.routeOptions?.url }),
        res: (reply) => ({ status: reply.statusCode }),
      },
    },
    destination ?? bufferedOutput(),
  );
