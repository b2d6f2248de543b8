// Node's defaults save memory, which costs the tests time. No server that is measured or under load gets this.

/** Stops glibc from giving freed memory back, only to fault it in again. Other systems ignore it. */
export const KEEP_MEMORY = {
  MALLOC_TRIM_THRESHOLD_: String(2 ** 30),
  MALLOC_MMAP_THRESHOLD_: String(2 ** 25),
  MALLOC_TOP_PAD_: String(2 ** 24),
};

/** A worker collects garbage seldom, and leaves the other core to the next worker. */
export const WORKER_FLAGS = [
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--single-threaded-gc',
  '--no-memory-reducer',
  '--no-flush-bytecode',
  '--initial-old-space-size=512',
];

/** In a process that lives for seconds, optimising and collecting would be a fifth of the work. */
export const SHORT_LIVED_FLAGS = [
  '--no-opt',
  '--single-threaded',
  '--no-memory-reducer',
  '--min-semi-space-size=16',
  '--initial-old-space-size=200',
];
