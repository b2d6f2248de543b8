/** Cuts text without leaving half of a character, which could not be stored or percent-encoded. */
export const cut = (text: string, length: number): string =>
  text.slice(0, length).replace(/\p{Surrogate}/gu, '\uFFFD');

/** For a subject, a list item or a name that someone must judge: no line break, and nothing that reorders text. */
export const oneLine = (text: string): string =>
  text.replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, ' ').trim();
