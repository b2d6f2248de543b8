import { CLOSED_EARLY } from '../host.ts';
import type { Activity } from './log.ts';

/** Folded rows are hidden but still sent, so their number is limited too. */
const MOST_FOLDED = 500;

export interface ActivityPage {
  rows: Activity[];
  folded: Activity[];
  /** The `before` of the next page. */
  older?: number;
}

/** One page, newest first. Only a plain read is ever folded: one that succeeded, or a prefetch that closed early. */
export function pageOf(
  all: (Activity & { position: number })[],
  limit: number,
  before = Number.POSITIVE_INFINITY,
): ActivityPage {
  // A 304 has no content type, so it counts as static if an earlier 200 for that path was.
  const staticPaths = new Set(all.filter((row) => row.static && row.status === 200).map(({ path }) => path));
  const isNoise = (row: Activity) =>
    row.method === 'GET' &&
    !row.action &&
    !row.refused &&
    (Number(row.status) < 400 || (row.prefetch && row.status === CLOSED_EARLY)) &&
    (row.static || row.prefetch || (row.status === 304 && staticPaths.has(row.path)));
  const page: ActivityPage = { rows: [], folded: [] };
  for (const row of all.filter(({ position }) => position < before)) {
    const noise = isNoise(row);
    if (noise ? page.folded.length === MOST_FOLDED : page.rows.length === limit)
      return { ...page, older: row.position + 1 };
    (noise ? page.folded : page.rows).push(row);
  }
  return page;
}
