// It keeps nothing over a restart.
import { elasticsearchStandIn } from '../../../tests/stand-ins/elasticsearch.js';
import { listen } from './support.js';

const server = await elasticsearchStandIn();
listen(9200, (request) => (request.url === '/_cluster/health' ? { body: {} } : server.reply(request)));
