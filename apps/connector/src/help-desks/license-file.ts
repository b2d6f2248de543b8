import { pipeline } from 'node:stream/promises';
import { setImmediate as breathe } from 'node:timers/promises';
import { visibleOf } from '@trustedlogin-node/protocol';
import { decodeFile, email, invalid, requireKnownEncoding } from '@trustedlogin-node/service';
import { CsvError, parse } from 'csv-parse';
import { type ChosenColumns, type Columns, columnsOf, findHeader } from './license-columns.ts';

export const MAX_LICENSE_FILE_BYTES = 5 * 1024 * 1024;

/** Small, because the parser is slow on rows whose length differs from the header's: even this much can take 50 ms. */
const CHUNK_LENGTH = 512;

export interface License {
  email: string;
  license: string;
}

/** Whole lines. One with nothing but separators is emptied, not removed, so that errors name the right line. */
async function* chunksOf(text: string) {
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start + CHUNK_LENGTH) + 1 || text.length;
    yield text.slice(start, end).replace(/^[ \t,;|]+$/gm, '');
    start = end;
    await breathe();
  }
}

/** Spreadsheets protect a value from being read as a number by writing it as ="…". */
const cleanCell = (cell = '') => visibleOf(cell).replace(/^="(.*)"$/, '$1');

/** WordPress stores an apostrophe behind a backslash, and shops export it so. */
const cleanAddress = (cell?: string) => cleanCell(cell).replace(/\\+'|’/g, "'");

function licensesIn(record: string[], header: string[], columns: Columns, where: string): License[] {
  const license = cleanCell(record[columns.license]);
  if (record.length === 1 && record[0]?.includes('@'))
    throw invalid(`${where} does not use the header's separator.`);
  if (!license) return [];
  if (record.slice(header.length).some(Boolean))
    throw invalid(`${where} has more values than the header. Put quotes around any that hold the separator.`);
  const addresses = columns.emails.map((position) => cleanAddress(record[position]));
  requireKnownEncoding(addresses.join() + license, where);
  if (/^\d[.,]\d+E\+\d+$/i.test(license))
    throw invalid(
      `${where}: a spreadsheet has turned the licence key into a number. Format that column as text.`,
    );
  const valid = addresses.flatMap((address) => email.safeParse(address).data ?? []);
  if (valid.length === 0) throw invalid(`${where} has a licence key but no valid email address.`);
  return valid.map((address) => ({ email: address, license }));
}

/** Reads an export of email addresses and licence keys. A row with no licence is skipped; a doubtful one fails the file. */
export async function parseLicenseFile(bytes: Uint8Array, chosen: ChosenColumns = {}): Promise<License[]> {
  if (bytes.length > MAX_LICENSE_FILE_BYTES)
    throw invalid('The file is over 5 MB. Remove the other columns, or use the shop lookup.');
  const text = decodeFile(bytes);
  if (!text.trim()) throw invalid('The file is empty.');
  const { skipped, start, separator } = findHeader(text, chosen);
  const licenses = new Map<string, License>();
  let table: { header: string[]; columns: Columns } | undefined;

  const parser = parse({
    delimiter: separator,
    record_delimiter: '\n',
    trim: true,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    on_record(record: string[], info) {
      const where = `Line ${skipped + info.lines}`;
      const columns =
        record.some((cell) => cell.includes('@')) && table ? undefined : columnsOf(record, chosen);
      if (columns) table = { header: record, columns };
      else if (!table) throw invalid(`${where} is a header with a misplaced quote.`);
      else
        for (const each of licensesIn(record, table.header, table.columns, where))
          licenses.set(`${each.email} ${each.license}`, each);
      return null;
    },
  });

  try {
    await pipeline(chunksOf(text.slice(start)), parser.resume());
  } catch (error) {
    // The parser's own message quotes the line, which holds a licence key.
    throw error instanceof CsvError
      ? invalid(`A quote is misplaced or never closed near line ${skipped + Number(error.lines)}.`)
      : error;
  }
  if (licenses.size === 0) throw invalid('The file has a header but no licence keys.');
  return [...licenses.values()];
}
