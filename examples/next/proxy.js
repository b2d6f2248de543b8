import { support } from './support.js';

export const proxy = support.proxy;
