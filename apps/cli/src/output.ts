/** Text from users and sites must not be able to steer the terminal. */
export const inert = (text: string): string => text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, ' ');

export function print(...lines: string[]): void {
  console.log(lines.map(inert).join('\n'));
}

export function warn(text: string): void {
  console.error(inert(text));
}

export const printJson = (value: unknown): void => console.log(JSON.stringify(value));

export function printTable(titles: string[], rows: (string | number)[][]): void {
  const cells = [titles, ...rows].map((row) => row.map(String));
  const widths = titles.map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  for (const row of cells)
    print(
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    );
}
