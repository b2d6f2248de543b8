/** Each grant has logs of its own. One whose count is forgotten is only trimmed once more. */
const MOST_COUNTED = 10_000;

/** Finding the surplus walks the whole log, so a process lets it grow by a hundredth before it looks again. */
export function trimming(): (log: string, keep: number) => boolean {
  const untrimmed = new Map<string, number>();
  return (log, keep) => {
    const name = `${keep} ${log}`;
    const count = untrimmed.get(name) ?? Number.POSITIVE_INFINITY;
    const isDue = (count + 1) * 100 >= keep;
    if (untrimmed.size >= MOST_COUNTED) untrimmed.clear();
    untrimmed.set(name, isDue ? 0 : count + 1);
    return isDue;
  };
}
