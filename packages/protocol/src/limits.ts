export const LIMITS = {
  bodyBytes: 128 * 1024,
  replyBytes: 4 * 1024 * 1024,
  metaDataBytes: 32 * 1024,
  metaDataDepth: 8,
  urlLength: 2048,
  searchKeys: 500,
  /** Descriptive text, such as a user agent, is cut to this rather than refused. */
  textLength: 512,
} as const;
