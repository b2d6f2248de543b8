import { PORT } from 'example-shared/site';
import { upgradeWebSocket } from 'hono/deno';
import { appWith } from './app.js';

Deno.serve({ port: PORT, hostname: '127.0.0.1' }, appWith(upgradeWebSocket).fetch);
