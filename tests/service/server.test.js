import { expect, it } from 'vitest';
import { createServer } from '../../packages/service/src/web/server.ts';
import { startSaas } from '../support/services.js';

it.each([{ body: { type: 'object' } }, { response: { 200: { type: 'object' } } }])(
  'does not start with a schema that nothing would enforce: %j',
  async (schema) => {
    const app = createServer((await startSaas()).core);
    app.post('/new', { schema }, async () => ({}));
    await expect(app.ready()).rejects.toThrow('needs a compiler in its scope');
  },
);
