// As much as the bridges use of the peers that are too large for the workspace. `test:hosts` checks them against the real ones.
declare module 'next/headers' {
  export function headers(): Promise<Headers>;
}

declare module 'next/navigation' {
  export function redirect(url: string): never;
}

declare module 'react' {
  export function createElement(type: string, props: object, ...children: unknown[]): never;
}

declare module 'better-auth/api' {
  interface User {
    id: string;
    name: string;
    role?: string | null;
    grantId?: string | null;
  }
  export interface EndpointContext<Body> {
    path: string;
    body: Body;
    headers?: Headers;
    request?: Request;
    context: {
      adapter: {
        findOne(query: { model: string; where: { field: string; value: string }[] }): Promise<User | null>;
        create(row: { model: string; data: object }): Promise<unknown>;
        deleteMany(query: { model: string; where: { field: string; value: string }[] }): Promise<unknown>;
      };
      internalAdapter: {
        createUser(user: object, source: { method: string }): Promise<User>;
        deleteUser(id: string): Promise<void>;
        createSession(userId: string, dontRemember: boolean, fields?: object): Promise<object>;
      };
    };
  }
  export const createAuthEndpoint: {
    serverOnly<Body>(
      options: { method: 'POST' },
      handler: (ctx: EndpointContext<Body>) => Promise<unknown>,
    ): never;
  };
  export function createAuthMiddleware(handler: (ctx: EndpointContext<unknown>) => Promise<void>): never;
  export function getSessionFromCtx(ctx: EndpointContext<unknown>): Promise<{ user: User } | null>;
  export class APIError extends Error {
    constructor(status: 'FORBIDDEN', body: { code: string; message: string });
  }
}

declare module 'better-auth/cookies' {
  export function getCookies(options: object): Record<'sessionToken' | 'sessionData', { name: string }>;
  export function setSessionCookie(
    ctx: object,
    session: { session: object; user: object },
    dontRemember: boolean,
  ): Promise<void>;
}

declare module '@auth/core' {
  export function Auth(request: Request, config: object): Promise<Response>;
  export function setEnvDefaults(env: object, config: object, quietly: boolean): void;
  export const skipCSRFCheck: symbol;
}

declare module '@auth/core/jwt' {
  export function encode(options: object): Promise<string>;
  export function getToken(options: { req: object; raw: true }): Promise<string | null>;
  export function getToken(options: { req: object }): Promise<object | null>;
}

declare module 'h3' {
  import type { IncomingMessage, ServerResponse } from 'node:http';

  export interface H3EventContext {
    clientAddress?: string;
  }
  export interface H3Event {
    node: { req: IncomingMessage & { originalUrl?: string }; res: ServerResponse };
    context: H3EventContext;
    method: string;
    path: string;
    headers: Headers;
  }
}
