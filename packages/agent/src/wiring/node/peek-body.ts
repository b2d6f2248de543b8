import type { IncomingMessage } from 'node:http';
import type { Http2Stream } from 'node:http2';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { FORM_LIMIT_BYTES, isFormType, isJsonType } from '../../web/form.ts';

/** HTTP/2 calls a request complete only once it has been read to its end, so its stream has to say. */
function hasArrived(req: IncomingMessage & { stream?: Http2Stream }): boolean {
  return req.complete || Boolean(req.stream?.readableEnded || req.stream?.endAfterHeaders);
}

/** Rebuilds a body that one of the host's parsers has already read. */
function fromParsed(body: unknown, type: string | undefined): string {
  if (typeof body === 'string' || Buffer.isBuffer(body)) return body.toString();
  if (isJsonType(type)) return JSON.stringify(body);
  const fields = Object.entries(body ?? {}).filter(
    (field): field is [string, string] => typeof field[1] === 'string',
  );
  return String(new URLSearchParams(fields));
}

/**
 * Reads a small form or JSON body and puts it back, so that the host gets the same bytes if the request is its own.
 * `null` if the host has already read the body and left nothing in `parsed`.
 */
export async function peekForm(req: IncomingMessage, parsed: unknown): Promise<string | null> {
  const type = req.headers['content-type'];
  if (!isFormType(type) && !isJsonType(type)) return '';
  // Lets the parser finish with what has arrived: merely listening to an empty body would end the stream.
  await nextTurn();
  if (req.readableEnded || req.readableFlowing) return parsed === undefined ? null : fromParsed(parsed, type);
  if (req.destroyed || (hasArrived(req) && req.readableLength === 0)) return '';

  return new Promise((resolve) => {
    let seen = Buffer.alloc(0);
    const finish = () => {
      req.off('readable', take).off('close', finish);
      // In the same turn as the last read, before the stream can emit its end.
      if (seen.length > 0 && !req.destroyed) req.unshift(seen);
      resolve(hasArrived(req) ? seen.toString() : '');
    };
    const take = () => {
      if (req.readableLength > 0) seen = Buffer.concat([seen, Buffer.from(req.read())]);
      if (hasArrived(req) || seen.length > FORM_LIMIT_BYTES) finish();
      // Asks for more without consuming anything.
      else req.read(0);
    };
    req.on('readable', take).on('close', finish);
  });
}
