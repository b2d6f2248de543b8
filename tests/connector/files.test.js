import { parseKeyFile, parseLicenseFile, parseTeamFile } from '@trustedlogin-node/connector';
import { Refusal } from '@trustedlogin-node/service';
import { csvHeader, csvRows } from '@trustedlogin-node/ui';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseSettingsFile } from '../../apps/cli/src/settings-file.ts';
import { readPaste } from '../../apps/connector/src/logins/pasted-key.ts';
import { fixture } from '../support/scratch.js';

const { connectorKeysOption, connectorTeamsOption } = fixture('wordpress.json');
const SEEDED = { seed: 1, numRuns: 200 };

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le'),
];

/** Any ordinary way of saving a text. */
const saving = fc.tuple(fc.constantFrom(...ENCODINGS), fc.constantFrom('\n', '\r\n', '\r')).map(
  ([encode, end]) =>
    (text) =>
      encode(text.replaceAll('\n', end)),
);
const failure = (read, text, encoding) => () => read(Buffer.from(text, encoding), 'the file');

describe('a licence file', () => {
  it('gives the same licences however it is saved', async () => {
    const license = fc.record(
      {
        email: fc.stringMatching(/^[a-z]{1,8}@example\.com$/),
        license: fc.stringMatching(/^K[A-Za-z0-9ñ,;|"-]{1,12}$/),
      },
      { noNullPrototype: true },
    );
    const style = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t', '|'),
      quoted: fc.boolean(),
      titles: fc.constantFrom(
        ['email', 'license'],
        ['E-Mail Address', 'LICENCE KEY'],
        [' customer_email ', 'license_key'],
      ),
      above: fc.constantFrom('', 'Licence export, "May"\n\n', 'sep=;\n'),
      swapped: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(license, { minLength: 1, selector: ({ email }) => email }),
        style,
        saving,
        async (licenses, { titles, above, swapped, ...options }, save) => {
          const rows = [
            [...titles, 'Name'],
            ...licenses.flatMap((each) => [
              [each.email.toUpperCase(), each.license, 'Muñoz, A.'],
              ['', '', ''],
            ]),
          ];
          expect(
            await parseLicenseFile(
              save(
                `${above}${stringify(
                  rows.map((row) => (swapped ? row.reverse() : row)),
                  options,
                )}\n`,
              ),
            ),
          ).toEqual(licenses);
        },
      ),
      SEEDED,
    );
  });

  it('reads a legacy code page where that cannot matter', async () => {
    expect(
      await parseLicenseFile(Buffer.from('name;email;license\nMuñoz;a@example.com;K-1', 'latin1')),
    ).toEqual([{ email: 'a@example.com', license: 'K-1' }]);
  });

  it.each([
    ['a@example.com,K-1', 'No header row'],
    ['email,license\n', 'no licence keys'],
    ['Title\nemail,license\nmuñoz@example.com,K-1', 'Line 3 has a character in an unknown encoding'],
    ['email,license\na@example.com,1.23457E+15', 'Line 2: a spreadsheet'],
    ['email,license\na@example.com,K,1', 'Line 2 has more values'],
    ['email,license\na@example.com;K-1', 'Line 2 does not use'],
    ['email,license\na@example.com,"K-1\nb@example.com,K-2', 'A quote is misplaced'],
    ['PK\x03\x04', 'workbook'],
    ['\n', 'is empty'],
    ['email,license\na@example.com,K\x001', 'NUL bytes'],
  ])('refuses %j and names the cause', async (text, cause) => {
    await expect(parseLicenseFile(Buffer.from(text, 'latin1'))).rejects.toThrow(cause);
  });

  it.each([
    ["email,license\nsam.o\\'neill@shop.example,K-1", ["sam.o'neill@shop.example"]],
    ['License ID,Buyer e-mail,License status,Activation code\n7,a@example.com,active,K-1', ['a@example.com']],
    [
      'Email opt-in,Affiliate email,Email,Serial number\nyes,x@example.com,a@example.com,K-1',
      ['a@example.com'],
    ],
    [
      'Billing Email,User email,Product key\na@example.com,b@example.com,K-1',
      ['a@example.com', 'b@example.com'],
    ],
    ['Billing Email,User email,Product key\n,b@example.com,K-1', ['b@example.com']],
    ['Kunden-Mail,Lizenzschlüssel\na@example.com,K-1', ['a@example.com'], { license: 'lizenzschlüssel' }],
    [
      'メール;Email;キー\na@example.com;x@example.com;K-1',
      ['a@example.com'],
      { email: 'メール', license: 'キー' },
    ],
  ])('finds the customers in %j', async (text, emails, columns) => {
    expect(await parseLicenseFile(Buffer.from(text), columns)).toEqual(
      emails.map((email) => ({ email, license: 'K-1' })),
    );
  });

  it('lets other work run while it reads many empty and short rows', async () => {
    let turns = 0;
    const timer = setInterval(() => turns++);
    const licenses = await parseLicenseFile(
      Buffer.from(`email,license,name\n${'\n,\n,,\n \n'.repeat(20_000)}a@example.com,K-1`),
    ).finally(() => clearInterval(timer));
    expect([licenses.length, turns > 2]).toEqual([1, true]);
  });
});

describe('key and team files', () => {
  it('give the same however they are saved', () => {
    const forms = (option) => [
      JSON.stringify(option, null, 2),
      JSON.stringify(JSON.stringify(option)),
      `\n${JSON.stringify(option).replace(/"\w+":/g, (name) => name.toUpperCase())}\n\n`,
    ];
    fc.assert(
      fc.property(saving, fc.nat(2), (save, form) => {
        expect(parseKeyFile(save(forms(connectorKeysOption)[form]))[0].box).toEqual({
          publicKey: connectorKeysOption.public_key,
          secretKey: connectorKeysOption.private_key,
        });
        expect(parseTeamFile(save(forms(connectorTeamsOption)[form]))).toEqual([
          {
            accountId: 7,
            publicKey: '0123456789abcdef',
            privateKey: connectorTeamsOption[0].private_key,
            approvedRoles: ['administrator'],
            helpDeskSecrets: { helpscout: '5b56f916c095991d' },
          },
        ]);
      }),
      SEEDED,
    );
  });

  it.each([
    [parseKeyFile, '', 'empty'],
    [parseKeyFile, 'a:4:{s:11:"private_key";}', 'serialised PHP'],
    [parseKeyFile, `My keys\n${JSON.stringify(connectorKeysOption)}`, 'Remove what stands before'],
    [parseKeyFile, JSON.stringify(connectorKeysOption).slice(0, -9), 'not valid JSON'],
    [
      parseKeyFile,
      JSON.stringify({ ...connectorKeysOption, public_key: 'ab'.repeat(32) }),
      'does not belong',
    ],
    [parseKeyFile, '{"version":2,"keys":[]}', 'version is not one'],
    [
      parseTeamFile,
      JSON.stringify([...connectorTeamsOption, { account_id: 8 }]),
      'teams.1.public_key is required',
    ],
    [parseTeamFile, JSON.stringify([...connectorTeamsOption, ...connectorTeamsOption]), 'twice'],
  ])('name the cause of failure %#, and quote nothing', (read, text, cause) => {
    expect(failure(read, text)).toThrow(cause);
    expect(failure(read, text)).not.toThrow(/[0-9a-f]{8}/);
  });
});

describe('a settings file', () => {
  it('gives the same settings however it is saved', () => {
    const line = fc.constantFrom(
      'TL_SAAS_URL=$',
      'tl_saas_url = $  ',
      'export TL_SAAS_URL="$"',
      "set TL_SAAS_URL='$' # the SaaS",
      'TL_SAAS_URL=$ # see #2',
      'TL_SAAS_URL="$"#2',
    );
    fc.assert(
      fc.property(
        saving,
        line,
        fc.constantFrom('', 'My settings\n\n', '# Muñoz\nOTHER=1\n'),
        (save, form, above) => {
          expect(
            parseSettingsFile(save(`${above}${form.replace('$', 'http://a.example/')}\nPORT=1`), '.env'),
          ).toEqual({ TL_SAAS_URL: 'http://a.example/', PORT: '1' });
        },
      ),
      SEEDED,
    );
  });

  it.each([
    ['PORT 4000', 'Line 1'],
    ['\nTL_DATA_DIR;data', 'Line 2'],
    ['TL_DATA_DIR=“data”', 'curly'],
    ['TL_METRICS_TOKEN=heron-field-compass#k2-7788', /^TL_METRICS_TOKEN in the file has a #[^7]*$/],
    ['TL_METRICS_TOKEN=#k2-7788', 'has a #'],
  ])('refuses %j', (text, cause) => {
    expect(failure(parseSettingsFile, text)).toThrow(cause);
  });
});

it('every parser answers any bytes with a result or a refusal', async () => {
  const bytes = fc.oneof(
    fc.uint8Array(),
    fc.json().map(Buffer.from),
    fc.string({ unit: fc.constantFrom(...'",;\n@a=') }).map((text) => Buffer.from(`email,license\n${text}`)),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(parseKeyFile, parseTeamFile, parseLicenseFile, parseSettingsFile),
      bytes,
      async (read, input) => {
        try {
          await read(input, 'the file');
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
        }
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

it('a pasted key is found in any ordinary surroundings, and any paste gives only well-formed search keys', () => {
  const around = fc.string({ unit: fc.constantFrom(...' \n\t"“<>().,:\u200bxyz') });
  fc.assert(
    fc.property(
      fc.stringMatching(/^[0-9a-fA-F]{64}$/),
      around,
      around,
      fc.string({ unit: 'binary' }),
      (key, before, after, noise) => {
        expect(readPaste(before + key + after)[0]).toEqual([key.toLowerCase()]);
        for (const found of readPaste(noise).flat()) expect(found).toMatch(/^[0-9a-f]{64}$/);
      },
    ),
    SEEDED,
  );
});

it('an exported cell comes back as its text, and never starts a formula', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'=+-@\t\r\n ",;añ＝') }), (cell) => {
      const [, [read, next]] = parse(csvHeader(['A', 'B']) + csvRows([[cell, 'next']]), { bom: true });
      expect([read.replace(/^'/, ''), next]).toEqual([cell, 'next']);
      expect(read).not.toMatch(/^(\t|\r|\s*[=+\-@＝])/);
    }),
    SEEDED,
  );
});
