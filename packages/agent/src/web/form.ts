export const FORM_LIMIT_BYTES = 64 * 1024;

export const BODY_WAS_READ =
  "A form for the agent had been read before the agent saw it, so it counted as empty. Mount the bridge before whatever reads request bodies, or use your framework's own entry point.";

type ContentType = string | null | undefined;

export const isFormType = (type: ContentType): boolean =>
  /^application\/x-www-form-urlencoded\b/i.test(type ?? '');

export const isJsonType = (type: ContentType): boolean => /^application\/json\b/i.test(type ?? '');

/** Reads a copy, so the host still gets the body. A large one counts as empty. */
async function readSmall(request: Request): Promise<string> {
  const reader = request.bodyUsed ? undefined : request.clone().body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    if (size > FORM_LIMIT_BYTES) {
      // Not awaited: it settles only when the host is done with its own copy.
      reader.cancel().catch(() => {});
      return '';
    }
    chunks.push(value);
  }
  return Buffer.concat(chunks).toString();
}

/** A GET's query, or a POST's form or JSON. Anything else counts as an empty form. */
export async function readInput(request: Request): Promise<{ params: URLSearchParams; body?: unknown }> {
  if (request.method !== 'POST') return { params: new URL(request.url).searchParams };
  const type = request.headers.get('content-type');
  const params = new URLSearchParams(isFormType(type) ? await readSmall(request) : '');
  if (!isJsonType(type)) return { params };
  return {
    params,
    body: await readSmall(request)
      .then(JSON.parse)
      .catch(() => undefined),
  };
}
