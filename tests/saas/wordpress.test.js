import { importKeys, listKeys, parseKeyFile } from '@trustedlogin-node/connector';
import { setEndpoint } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { DATABASES, fixture, testClock } from '../support/scratch.js';
import { startConnector, startSaas } from '../support/services.js';

const recording = fixture('wordpress.json');

describe.each(DATABASES)('on %s', (database) => {
  it('answers every recorded WordPress request', async () => {
    const saas = await startSaas({ database, clock: testClock(recording.recordedAt * 1000) });
    const keys = await saas.newKeys(recording.team);
    // The recorded endpoint is no server of ours, so the operator names one that has the recorded keys.
    const connector = await startConnector(saas.url);
    await importKeys(
      connector.core,
      parseKeyFile(Buffer.from(JSON.stringify(recording.connectorKeysOption))),
    );
    await setEndpoint(saas.core, await saas.teamOf({ keys }), `${connector.url}/index.php?rest_route=/`, {});

    const replies = [];
    for (const { step, method, path, headers, body } of recording.requests) {
      const reply = await fetch(saas.url + path, { method, headers, body: body || undefined });
      const text = await reply.text();
      replies.push(
        [step, reply.status, text && JSON.parse(text), reply.headers.get('x-tl-agent')].filter(Boolean),
      );
    }

    const extension = JSON.parse(recording.requests[2].body);
    const { identifier, siteUrl, clientPublicKey: publicKey, nonce, accessKey, secretId } = extension;
    const failure = (error) => ({ error, message: expect.any(String) });
    expect(replies).toEqual([
      ['connect', 200, { id: 7, name: 'Acme', status: 'active' }],
      ['grant', 201, { success: true }],
      ['extend', 201, { success: true }],
      ['login', 200, { [accessKey]: [secretId] }],
      [
        'login',
        200,
        {
          identifier,
          siteUrl,
          publicKey,
          nonce,
          // From the grant: the recorded extension has none.
          metaData: { reference_id: '4711' },
          signature: expect.stringMatching(/^[0-9a-f]{128}$/),
        },
      ],
      ['verify', 204, 'admin'],
      ['expired-login', 403, failure('no_ticket')],
      ['expired-login', 201, { id: expect.stringMatching(/^lpat_[0-9a-f-]{36}$/) }],
      ['grant-with-license', 201, { success: true }],
      ['guesses', 404, failure('not_found')],
      ['guesses', 204],
      ['revoke', 201, { success: true }],
    ]);
    expect((await listKeys(connector.core))[0].box.publicKey).toBe(recording.connectorKeysOption.public_key);
  });
});
