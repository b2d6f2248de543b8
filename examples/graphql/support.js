import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';
import { getOperationAST, parse } from 'graphql';

// What cannot be parsed throws, and so counts as a change.
const isQuery = ({ query, operationName }) =>
  getOperationAST(parse(query), operationName)?.operation === 'query';
const agent = createAgent({ ...config, credentials: { cookies: ['session'] } });
export const gate = trustedLogin(agent, {
  currentUser: (req) => userOf(req.headers.cookie),
  isRead: (req) => (req.path === '/graphql' && req.method === 'POST' ? isQuery(req.body) : undefined),
});
