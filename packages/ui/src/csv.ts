import { stringify } from 'csv-stringify/sync';

export type CsvRow = readonly (string | number | null | undefined)[];

/** The byte-order mark makes spreadsheets read UTF-8. */
export const csvHeader = (titles: readonly string[]): string => `\uFEFF${csvRows([titles])}`;

/** Every text is quoted, and one that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvRows(rows: readonly CsvRow[]): string {
  const inert = (text: string) => (/^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/.test(text) ? `'${text}` : text);
  // The library's own escaping misses a formula behind leading spaces.
  return stringify(rows as unknown[][], {
    quoted_string: true,
    record_delimiter: '\r\n',
    cast: { string: inert },
  });
}

export const csvHeaders = (name: string): Record<string, string> => ({
  'content-type': 'text/csv; charset=utf-8',
  'content-disposition': `attachment; filename="${name}.csv"`,
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
});
