import { decodeFile, email, invalid, requireKnownEncoding } from '@trustedlogin-node/service';
import { CsvError, parse } from 'csv-parse/sync';

export const MAX_LICENSE_FILE_BYTES = 5 * 1024 * 1024;

const SEPARATORS = [',', ';', '\t', '|'];
const HEADER_WITHIN_LINES = 50;
const EMAIL_TITLE = /^(customer|user|billing|account)?e?mail(address)?$/;
const LICENSE_TITLES = [/^licen[cs]ekey$/, /^licen[cs]e(code|number)?$/, /^(key|serial)$/];

export interface License {
  email: string;
  license: string;
}

const readRows = (text: string, delimiter: string) =>
  parse(text, {
    delimiter,
    record_delimiter: '\n',
    trim: true,
    relax_column_count: true,
    relax_quotes: true,
    info: true,
  }) as unknown as {
    record: string[];
    info: { lines: number };
  }[];

function columnsOf(cells: string[]): { email: number; license: number } | undefined {
  const titles = cells.map((cell) =>
    cell
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^a-z]/g, ''),
  );
  const emailAt = titles.findIndex((title) => EMAIL_TITLE.test(title));
  const licenseAt = LICENSE_TITLES.map((pattern) => titles.findIndex((title) => pattern.test(title))).find(
    (at) => at !== -1,
  );
  return emailAt === -1 || licenseAt === undefined ? undefined : { email: emailAt, license: licenseAt };
}

/** The header may stand below a title, and it is what shows the separator. */
function findHeader(lines: string[]) {
  for (const [skipped, line] of lines.slice(0, HEADER_WITHIN_LINES).entries()) {
    for (const separator of SEPARATORS) {
      const columns = columnsOf(line.split(separator));
      if (columns) return { skipped, separator, columns };
    }
  }
  throw invalid('No header row names an "email" column and a "license key" column. Add one above the data.');
}

/** Spreadsheets protect a value from being read as a number by writing it as ="…". */
const cleanCell = (cell = '') =>
  cell
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^="(.*)"$/, '$1');

/** Reads an export of email addresses and licence keys. A row with no licence is skipped; a doubtful one fails the file. */
export function parseLicenseFile(bytes: Uint8Array): License[] {
  if (bytes.length > MAX_LICENSE_FILE_BYTES)
    throw invalid('The file is over 5 MB. Remove the other columns, or use the shop lookup.');
  const lines = decodeFile(bytes).split('\n');
  if (!lines.some((line) => line.trim())) throw invalid('The file is empty.');
  const { skipped, separator, columns } = findHeader(lines);
  const licenses = new Map<string, License>();

  try {
    const [header, ...rows] = readRows(lines.slice(skipped).join('\n'), separator);
    for (const { record, info } of rows) {
      const where = `Line ${skipped + info.lines}`;
      const [address, license] = [cleanCell(record[columns.email]), cleanCell(record[columns.license])];
      if (record.length === 1 && record[0]?.includes('@'))
        throw invalid(`${where} does not use the header's separator.`);
      if (!license || columnsOf(record)) continue;
      if (record.slice(header?.record.length).some(Boolean))
        throw invalid(
          `${where} has more values than the header. Put quotes around any that hold the separator.`,
        );
      requireKnownEncoding(address + license, where);
      if (/^\d[.,]\d+E\+\d+$/i.test(license))
        throw invalid(
          `${where}: a spreadsheet has turned the licence key into a number. Format that column as text.`,
        );
      const parsed = email.safeParse(address);
      if (!parsed.success) throw invalid(`${where} has a licence key but no valid email address.`);
      licenses.set(`${parsed.data} ${license}`, { email: parsed.data, license });
    }
  } catch (error) {
    // The parser's own message quotes the line, which holds a licence key.
    throw error instanceof CsvError
      ? invalid(`A quote is misplaced or never closed near line ${skipped + Number(error.lines)}.`)
      : error;
  }
  if (licenses.size === 0) throw invalid('The file has a header but no licence keys.');
  return [...licenses.values()];
}
