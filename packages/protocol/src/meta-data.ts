import * as z from 'zod';
import { LIMITS } from './limits.ts';

function isShallow(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth > 0 && Object.values(value).every((child) => isShallow(child, depth - 1));
}

/** PHP cannot tell an empty object from an empty list, so both forms arrive. */
export const metaData = z
  .union([z.record(z.string(), z.unknown()), z.array(z.unknown())], 'must be an object')
  .refine((value) => isShallow(value, LIMITS.metaDataDepth), {
    error: `must be nested at most ${LIMITS.metaDataDepth} deep`,
    abort: true,
  })
  .refine(
    (value) => Buffer.byteLength(JSON.stringify(value)) <= LIMITS.metaDataBytes,
    `must be at most ${LIMITS.metaDataBytes} bytes`,
  );

export type MetaData = z.infer<typeof metaData>;

/** One text field of `metaData`, or the empty string. */
export function metaText(data: MetaData | null | undefined, field: string): string {
  const value = data && !Array.isArray(data) ? data[field] : undefined;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** The field of `metaData` that holds a grant's newest notice, which any SaaS then keeps with the envelope. */
export const NOTICE_FIELD = 'sealed_notice';
