// Ends the bodies of a `Request` and a `Response` when access does. Both are changed in place, and nothing is
// read before the host asks: frameworks keep the objects that they have, whatever a middleware gives back.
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

export function endUploadWithAccess(request: Request, onEnd: OnEnd): void {
  if (request.method === 'GET' || request.method === 'HEAD' || request.bodyUsed || !request.body) return;
  const body = endingBody(request, onEnd);
  replaceOn(request, 'body', body);
  for (const name of READERS)
    replaceOn(request, name, async () => new Response(body, { headers: request.headers })[name]());
}

export function endAnswerWithAccess(response: Response, onEnd: OnEnd): void {
  if (response.body) replaceOn(response, 'body', endingBody(response, onEnd));
}
