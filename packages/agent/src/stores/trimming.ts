/** Finding the surplus walks the whole log, so a process lets it grow by a hundredth before it looks again. */
export function trimming(): (log: string, keep: number) => boolean {
  const untrimmed = new Map<string, number>();
  return (log, keep) => {
    const name = `${keep} ${log}`;
    const count = untrimmed.get(name) ?? Number.POSITIVE_INFINITY;
    const isDue = (count + 1) * 100 >= keep;
    untrimmed.set(name, isDue ? 0 : count + 1);
    return isDue;
  };
}
