// The cloud examples, as far as they go with no provider.
import { readFileSync } from 'node:fs';
import { readSaasSettings } from '@trustedlogin-node/saas';
import { Deployment } from 'kubernetes-models/apps/v1/Deployment';
import { Ingress } from 'kubernetes-models/networking.k8s.io/v1/Ingress';
import { PodDisruptionBudget } from 'kubernetes-models/policy/v1/PodDisruptionBudget';
import { Service } from 'kubernetes-models/v1/Service';
import { parse } from 'smol-toml';
import { expect, it } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { send } from '../support/send.js';
import { enrol, signIn, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';

const read = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8');
const manifests = parseAllDocuments(read('deploy/kubernetes.yml')).map((each) => each.toJS());
const MODELS = { Deployment, PodDisruptionBudget, Service, Ingress };

/** Throws on a wrong value. The schemas let a misspelt field pass, but never read it, so this gives those. */
function unknownFieldsOf(manifest) {
  const unread = new Set();
  const watched = (value, path) => {
    if (typeof value !== 'object') return value;
    const copy = Array.isArray(value) ? [] : {};
    for (const [key, each] of Object.entries(value)) {
      const inner = watched(each, `${path}/${key}`);
      unread.add(`${path}/${key}`);
      const get = () => {
        unread.delete(`${path}/${key}`);
        return inner;
      };
      Object.defineProperty(copy, key, { enumerable: true, get });
    }
    return copy;
  };
  MODELS[manifest.kind].prototype.validate.call(watched(manifest, ''));
  return [...unread];
}

it('has Kubernetes manifests that fit the published schemas, and each other', async () => {
  expect(manifests.map(({ kind }) => kind)).toEqual(Object.keys(MODELS));
  expect(manifests.flatMap(unknownFieldsOf)).toEqual([]);
  expect(unknownFieldsOf({ ...manifests[2], spec: { selecter: 1 } })).toEqual(['/spec/selecter']);
  const [deployment, budget, service, ingress] = manifests.map(({ spec }) => spec);
  const { metadata, spec: pod } = deployment.template;
  const [container] = pod.containers;
  for (const selector of [deployment.selector.matchLabels, budget.selector.matchLabels, service.selector])
    expect(selector).toEqual(metadata.labels);

  const env = Object.fromEntries(container.env.map(({ name, value }) => [name, value]));
  const { port, publicUrl } = readSaasSettings(env);
  expect([container.ports, `https://${ingress.rules[0].host}`]).toEqual([
    [{ name: service.ports[0].targetPort, containerPort: port }],
    publicUrl,
  ]);
  const files = [env.DATABASE_URL_FILE, env.TL_MASTER_KEY_FILE].map(
    (path) => `--from-file ../${path.split('/').at(-1)}`,
  );
  expect(read('docs/cloud.md')).toContain(`generic ${pod.volumes[0].secret.secretName} ${files.join(' ')}`);

  const saas = await startSaas({ env });
  for (const probe of ['startupProbe', 'livenessProbe', 'readinessProbe'])
    expect((await send(saas.url + container[probe].httpGet.path)).status).toBe(200);
});

it('sees the visitor behind the proxy of Fly.io, whatever address they claim', async () => {
  const { env, http_service } = parse(read('deploy/fly.toml'));
  expect(readSaasSettings(env).port).toBe(http_service.internal_port);
  // Our own connection is one more proxy.
  const saas = await startSaas({ env: { TL_TRUSTED_PROXIES: `127.0.0.1, ${env.TL_TRUSTED_PROXIES}` } });
  expect((await send(saas.url + http_service.checks[0].path)).status).toBe(200);

  await saas.addPerson('you@example.com');
  const visitor = new Visitor({ 'x-forwarded-for': '192.0.2.1, 198.51.100.7, 203.0.113.10, 172.16.5.2' });
  await enrol(await signIn(saas.url, 'you@example.com', visitor));
  expect((await visitor.get(`${saas.url}/account`)).text).toContain('198.51.100.7, Password');
});
