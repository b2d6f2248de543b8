// Node's network modules on first use, so that an agent which only starts loads none of them.

export const nodeHttp = () => process.getBuiltinModule('node:http');
export const nodeHttps = () => process.getBuiltinModule('node:https');
export const nodeDns = () => process.getBuiltinModule('node:dns');
export const isIP = (text: string): number => process.getBuiltinModule('node:net').isIP(text);
