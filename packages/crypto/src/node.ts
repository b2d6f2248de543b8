let loaded: typeof import('node:crypto') | undefined;

/** On first use, so that an agent which only starts loads none of it. */
export function nodeCrypto() {
  loaded ??= process.getBuiltinModule('node:crypto');
  return loaded;
}
