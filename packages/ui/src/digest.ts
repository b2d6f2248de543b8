/** Node's module is loaded on first use, so an agent that only starts does not pay for it. */
export const sha256 = (text: string, encoding: 'hex' | 'base64'): string =>
  process.getBuiltinModule('node:crypto').hash('sha256', text, encoding);
