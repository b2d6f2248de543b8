// Finds settings left at defaults that suit one's own machine, but fail in a container or on a cloud host.
import { existsSync, readFileSync } from 'node:fs';
import { hostOf, isLoopbackUrl, parseUrl } from '@trustedlogin-node/protocol';

type Environment = Record<string, string | undefined>;

/** A variable that each of these hosts sets by itself. On them even a mounted folder may be scratch space. */
const CLOUD_HOSTS = {
  K_SERVICE: 'Cloud Run',
  DYNO: 'Heroku',
  RENDER: 'Render',
  RAILWAY_ENVIRONMENT_ID: 'Railway',
  FLY_APP_NAME: 'Fly.io',
  CONTAINER_APP_NAME: 'Azure Container Apps',
  ECS_CONTAINER_METADATA_URI_V4: 'ECS',
};

/**
 * Our image sets `container`, as Podman does. `/.dockerenv` counts only in production, since dev containers have it
 * too.
 */
const isContainer = ({ container = '', NODE_ENV }: Environment) =>
  ['oci', 'docker', 'podman'].includes(container) || (NODE_ENV === 'production' && existsSync('/.dockerenv'));

function readMounts(): string {
  try {
    return readFileSync('/proc/self/mountinfo', 'utf8');
  } catch {
    return '';
  }
}

/** Volumes that do not outlast the container: a Kubernetes emptyDir, and a Docker volume with no name. */
const SCRATCH_VOLUME = /kubernetes\.io~empty-dir|\/volumes\/[0-9a-f]{64}\//;

function isOnVolume(folder: string, mountinfo: string): boolean {
  const mounts = mountinfo.split('\n').map((line) => {
    const [, , , source = '', point = '/'] = line.split(' ');
    return { source, point: point.replaceAll('\\040', ' '), inMemory: / - (tmpfs|ramfs) /.test(line) };
  });
  const nearest = mounts
    .filter(({ point }) => `${folder}/`.startsWith(`${point}/`))
    .sort((a, b) => a.point.length - b.point.length)
    .at(-1);
  return nearest !== undefined && !nearest.inMemory && !SCRATCH_VOLUME.test(nearest.source);
}

export function platformMistakesIn(
  environment: Environment,
  { dataDir, dataDirLasts }: { dataDir: string; dataDirLasts: boolean },
  mounts = readMounts,
): string[] {
  const has = (name: string) => Boolean(environment[name]?.trim());
  const [, cloudHost] = Object.entries(CLOUD_HOSTS).find(([name]) => has(name)) ?? [];
  const remoteHost = cloudHost ?? (has('KUBERNETES_SERVICE_HOST') ? 'Kubernetes' : undefined);
  if (!remoteHost && !isContainer(environment)) return [];
  const host = remoteHost ?? 'The container engine';

  const url = parseUrl(environment.TL_PUBLIC_URL?.trim() ?? '');
  const opens = url && !['0.0.0.0', '::'].includes(hostOf(url)) && !(remoteHost && isLoopbackUrl(url.href));
  const lasts = has('DATABASE_URL') || dataDirLasts || (!cloudHost && isOnVolume(dataDir, mounts()));
  return [
    !has('HOST') && `${host} cannot reach a service on loopback. Set HOST=0.0.0.0.`,
    !opens &&
      'Set TL_PUBLIC_URL to the address that browsers use for this service, or nobody can open its links, and its forms are refused.',
    !lasts &&
      `${host} wipes the disk when it replaces this container, and all data with it. Set DATABASE_URL; or put TL_DATA_DIR on a volume that lasts${cloudHost ? ' and set TL_DATA_DIR_LASTS=true' : ''}.`,
  ].filter((mistake) => mistake !== false);
}
