// Ends the bodies of a `Request` and a `Response` when access does. Nothing is read before the host asks.
import type { Admission } from '../../host.ts';

type OnEnd = NonNullable<Admission['onEnd']>;

const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const;

export const replaceOn = (target: object, name: string, value: unknown): void =>
  void Object.defineProperty(target, name, { value, configurable: true, writable: true });

function endingBody(message: Request | Response, onEnd: OnEnd): ReadableStream<Uint8Array> {
  // Another vendor's agent may have been here first.
  const earlier = Object.getOwnPropertyDescriptor(message, 'body')?.value;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let release: (() => void) | undefined;
  let open = true;
  const stop = (reason?: unknown) => {
    open = false;
    release?.();
    reader?.cancel(reason).catch(() => {});
  };
  return new ReadableStream(
    {
      async pull(controller) {
        reader ??= (
          (earlier ?? Reflect.get(Object.getPrototypeOf(message), 'body', message)) as ReadableStream
        ).getReader();
        release ??= onEnd(() => {
          // An error, so that half a body cannot pass for a whole one.
          if (open) controller.error(new Error('Support access has ended.'));
          stop();
        });
        const { done, value } = await reader.read().catch((error) => {
          stop();
          throw error;
        });
        if (!open) return;
        if (!done) return controller.enqueue(value);
        stop();
        controller.close();
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
}

/** In place, since frameworks keep the objects that they have, whatever a middleware gives back. */
function replaceBody(
  message: Request | Response,
  ending: ReadableStream,
  copyWith: (body: ReadableStream) => unknown,
): void {
  let body = ending;
  replaceOn(message, 'body', body);
  for (const name of READERS)
    replaceOn(message, name, async () => new Response(body, { headers: message.headers })[name]());
  replaceOn(message, 'clone', () => {
    const [kept, given] = body.tee();
    body = kept;
    replaceOn(message, 'body', body);
    return copyWith(given);
  });
}

export function endUploadWithAccess(request: Request, onEnd: OnEnd): void {
  if (request.method === 'GET' || request.method === 'HEAD' || request.bodyUsed || !request.body) return;
  replaceBody(request, endingBody(request, onEnd), (body) => {
    const { url, method, headers, signal } = request;
    return new Request(url, { method, headers, signal, body, duplex: 'half' } as RequestInit);
  });
}

/** Gives a new answer, because Bun and Deno send the real body of one, whatever its `body` says. */
export function endAnswerWithAccess(response: Response, onEnd: OnEnd): Response {
  if (!response.body) return response;
  const copyWith = (body: ReadableStream) => {
    const { status, statusText, headers } = response;
    return new Response(body, { status, statusText, headers: new Headers(headers) });
  };
  const body = endingBody(response, onEnd);
  replaceBody(response, body, copyWith);
  return copyWith(body);
}
