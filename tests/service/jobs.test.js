import { HOUR_MS } from '@trustedlogin-node/protocol';
import Fastify from 'fastify';
import { expect, it, onTestFinished } from 'vitest';
import { runJobs } from '../../packages/service/src/upkeep/jobs.ts';

it('runs any number of jobs with no warning of a leak, and stops them all in their sleep', async () => {
  const warnings = [];
  const note = ({ name }) => warnings.push(name);
  process.on('warning', note);
  onTestFinished(() => process.off('warning', note));
  let runs = 0;
  const job = { name: 'idle', everyMs: HOUR_MS, run: async () => void runs++ };
  const app = Fastify();
  runJobs(app, app.log, Array(20).fill(job));
  await app.listen({ host: '127.0.0.1', port: 0 });
  await expect.poll(() => runs).toBe(20);
  await app.close();
  expect(warnings).not.toContain('MaxListenersExceededWarning');
});
