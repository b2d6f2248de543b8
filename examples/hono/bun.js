import { PORT } from 'example-shared/site';
import { upgradeWebSocket, websocket } from 'hono/bun';
import { appWith } from './app.js';

Bun.serve({ fetch: appWith(upgradeWebSocket).fetch, websocket, port: PORT, hostname: '127.0.0.1' });
