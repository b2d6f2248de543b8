/** With Node's module loaded on first use, which an agent that only starts never comes to. */
export const sha256 = (text: string, encoding: 'hex' | 'base64'): string =>
  process.getBuiltinModule('node:crypto').hash('sha256', text, encoding);
