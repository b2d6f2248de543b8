import { type DestinationStream, type Logger, pino } from 'pino';

export type { DestinationStream, Logger };

/** Errors of HTTP clients carry whole requests, tokens included, so only these parts are ever written. */
function safeError(error: unknown) {
  const { name, message, stack } = Object(error) as Partial<Error>;
  return { type: name, message, stack };
}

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
    destination,
  );
