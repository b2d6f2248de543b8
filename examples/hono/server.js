import { serve, upgradeWebSocket } from '@hono/node-server';
import { PORT } from 'example-shared/site';
import { WebSocketServer } from 'ws';
import { appWith } from './app.js';

const websocket = { server: new WebSocketServer({ noServer: true }) };
serve({ fetch: appWith(upgradeWebSocket).fetch, websocket, port: PORT, hostname: '127.0.0.1' });
