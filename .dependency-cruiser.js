// Imports go only downwards: between packages, and between the folders of each. Type imports count too.
const SHARED = ['crypto', 'protocol', 'database', 'ui'];

const MAY_IMPORT = {
  'packages/crypto': [],
  'packages/protocol': ['crypto'],
  'packages/database': [],
  'packages/ui': [],
  'packages/agent': SHARED,
  'packages/service': SHARED,
  'apps/saas': [...SHARED, 'service'],
  'apps/connector': [...SHARED, 'service'],
  'apps/client-site': [...SHARED, 'agent'],
  'apps/cli': [...SHARED, 'service', 'saas', 'connector', 'client-site'],
};

/** The lowest first. A name is a folder or a file of `src`, and `a|b` are level. What is not named is above all. */
const ORDER = {
  'packages/agent':
    'host|errors|call-hook|route-lines state|tenant-key stores config credentials ledger background|events|vendor|tenants context languages tenant lockdown web activity notify grants sessions panel login sweep|routes|control router bridge registry agent wiring',
  'packages/service':
    'refusal|files|log|settings|platforms|warnings storage service rate-limit|outbound upkeep mail users web accounts',
  'apps/saas':
    'core team-scope outbox audit teams envelopes notices grants logins webhooks members deletion dashboard api',
  'apps/connector':
    'core languages keys teams notices public-routes activity logins inbox secrets people sso contact help-desks',
};

const among = (folder, levels) => `^${folder}/src/(${levels.join('|')})[/.]`;

const packageRules = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  name: 'package-direction',
  from: { path: `^${folder}/` },
  to: {
    path: '^(apps|packages)/',
    pathNot: [`^${folder}/`, ...allowed.map((name) => `^\\w+/${name}/src/(index|bridges/\\w+)\\.ts`)],
  },
}));

const orderRules = Object.entries(ORDER).flatMap(([folder, order]) =>
  order.split(' ').map((level, position, levels) => ({
    name: 'folder-order',
    from: { path: among(folder, [level]) },
    to: { path: `^${folder}/`, pathNot: among(folder, levels.slice(0, position + 1)) },
  })),
);

export default {
  forbidden: [{ name: 'circle', from: {}, to: { circular: true } }, ...packageRules, ...orderRules].map(
    (rule) => ({
      ...rule,
      severity: 'error',
    }),
  ),
  options: {
    includeOnly: '^(apps|packages)/[^/]+/src/',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
