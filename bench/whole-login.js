import { withDemo } from '../tests/support/demo-flow.js';
import { BIN } from '../tests/support/processes.js';
import { percentile } from './load.js';

const LOGINS = 200;

export const measureWholeLogin = (folder) =>
  withDemo(BIN, folder, async ({ logIn }) => {
    const times = [];
    for (let done = 0; done < LOGINS; done++) {
      const start = performance.now();
      await logIn();
      times.push(performance.now() - start);
    }
    return { p50: percentile(times, 0.5), p99: percentile(times, 0.99) };
  });
