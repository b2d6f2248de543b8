export const LIMITS = {
  bodyBytes: 128 * 1024,
  replyBytes: 4 * 1024 * 1024,
  metaDataBytes: 1024 * 1024,
  /** PHP writes every character beyond ASCII as an escape, of up to three times its size. */
  grantBytes: 3 * 1024 * 1024 + 128 * 1024,
  metaDataDepth: 8,
  urlLength: 2048,
  searchKeys: 500,
  /** Descriptive text, such as a user agent, is cut to this rather than refused. */
  textLength: 512,
} as const;

/** The longest that a customer's texts and a support user's reason may be, in characters. */
export const TEXT_LENGTHS = { ref: 200, message: 2000, diagnostics: 4000, contact: 254, reason: 200 };

/** How many sessions a site may ask about at once. */
export const MAX_SESSIONS = 50;
