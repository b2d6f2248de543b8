// Which columns of a shop's export hold the addresses and the licence keys.
import { invalid } from '@trustedlogin-node/service';

const SEPARATORS = [',', ';', '\t', '|'];
const HEADER_WITHIN_LINES = 50;
/** As many as a spreadsheet has. */
const MOST_COLUMNS = 16_384;

/** Each list is tried in order. Not every "email" is the customer's: an affiliate's is not. */
const EMAIL_TITLES = [
  /^(customer|client|user|billing|account|buyer|purchaser?|payer|paypal|order|contact|member|primary|secondary|alternat(iv)?e?)*e?mail(address)?\d?$/,
  /^(?!.*(affiliate|vendor|seller|agent|author|admin|manager)).*mail(ad+resse?)?$/,
];
const LICENSE_TITLES = [
  /^licen[cs]ekeys?$/,
  /^licen[cs]e(code|number)?$/,
  /licen[cs]ekey$|^(key|serial(key|number|no)?|(product|activation|purchase|registration)(key|code))$/,
];

/** Titles that the admin gave, in place of the usual ones. */
export interface ChosenColumns {
  email?: string;
  license?: string;
}

export interface Columns {
  emails: number[];
  license: number;
}

const plain = (title: string) =>
  title
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}@]/gu, '');

function positionsOf(titles: string[], usual: RegExp[], chosen?: string): number[] {
  const tests = chosen
    ? [(title: string) => title === plain(chosen)]
    : usual.map((pattern) => (title: string) => !title.includes('@') && pattern.test(title));
  const found = tests.map((test) => titles.flatMap((title, position) => (test(title) ? position : [])));
  return found.find((positions) => positions.length > 0) ?? [];
}

export function columnsOf(cells: string[], chosen: ChosenColumns): Columns | undefined {
  const titles = cells.map(plain);
  const emails = positionsOf(titles, EMAIL_TITLES, chosen.email);
  const [license] = positionsOf(titles, LICENSE_TITLES, chosen.license);
  return emails.length === 0 || license === undefined ? undefined : { emails, license };
}

/** The header may stand below a title, and it is what shows the separator. */
export function findHeader(
  text: string,
  chosen: ChosenColumns,
): { skipped: number; start: number; separator: string } {
  let start = 0;
  for (const [skipped, line] of text.split('\n', HEADER_WITHIN_LINES).entries()) {
    for (const separator of SEPARATORS) {
      if (columnsOf(line.split(separator, MOST_COLUMNS), chosen)) return { skipped, start, separator };
    }
    start += line.length + 1;
  }
  throw invalid(
    'No header row names an "email" column and a "license key" column. Add one above the data, or say what those columns are called.',
  );
}
