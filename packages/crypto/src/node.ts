/** On first use, so that an agent which only starts loads none of it. */
export const nodeCrypto = () => process.getBuiltinModule('node:crypto');
