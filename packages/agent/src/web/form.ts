export const FORM_LIMIT_BYTES = 64 * 1024;

export const isFormType = (contentType: string | null | undefined): boolean =>
  /^application\/x-www-form-urlencoded\b/i.test(contentType ?? '');

/** Reads a copy, so the host still gets the body. Anything but a small form counts as an empty one. */
export async function readForm(request: Request): Promise<URLSearchParams> {
  const readable = isFormType(request.headers.get('content-type')) && !request.bodyUsed;
  const reader = readable ? request.clone().body?.getReader() : undefined;
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    if (size > FORM_LIMIT_BYTES) {
      // Not awaited: it settles only when the host is done with its own copy.
      reader.cancel().catch(() => {});
      return new URLSearchParams();
    }
    chunks.push(value);
  }
  return new URLSearchParams(Buffer.concat(chunks).toString());
}
