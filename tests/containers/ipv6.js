// Two visitors in network namespaces of their own. It changes the network, so it is only for one that was made for the tests.
import { onTestFinished } from 'vitest';
import { DEMO } from '../../apps/cli/src/demo/seed.ts';
import { CONNECTOR } from './installation.js';

const support = (name) => new URL(`../support/${name}.js`, import.meta.url).href;

const visitTo = (address) => `
  import { readFileSync } from "node:fs";
  import { secureAgent } from "${support('send')}";
  import { Visitor } from "${support('visitor')}";
  secureAgent.options.ca = readFileSync("root.crt");
  secureAgent.options.lookup = (_name, _options, done) => done(null, [{ address: "${address}", family: 6 }]);
  const visitor = new Visitor();
  await (await visitor.get("${CONNECTOR}/sign-in")).submit("Sign in", ${JSON.stringify(DEMO.supportUser)});
  console.log((await visitor.get("${CONNECTOR}/account")).rows().find((row) => row.includes("This one"))[0]);`;

/** Each signs in to the Connector. Gives their addresses, and those that it shows them. */
export async function addressesOfIpv6Visitors(sh) {
  const [real, seen] = [[], []];
  for (const number of [1, 2]) {
    const [name, here, there] = [`visitor${number}`, `fd00:${number}::1`, `fd00:${number}::2`];
    await sh(`ip netns add ${name}`);
    onTestFinished(() => sh(`ip netns delete ${name}`));
    const shown = await sh(`
      ip link add ${name} type veth peer name eth0 netns ${name}
      ip address add ${here}/64 dev ${name} nodad
      ip -n ${name} address add ${there}/64 dev eth0 nodad
      ip link set ${name} up
      ip -n ${name} link set eth0 up
      ip netns exec ${name} node --input-type=module -e '${visitTo(here)}'`);
    real.push(there);
    seen.push(/(\S+), Password/.exec(shown)[1]);
  }
  return { real, seen };
}
