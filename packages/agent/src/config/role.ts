import * as z from 'zod';

/** With any of these, a support user could outlive the grant or lock the customer out. */
const ALWAYS_FORBIDDEN = [
  'create_users',
  'delete_users',
  'edit_users',
  'promote_users',
  'delete_site',
  'remove_users',
];

const name = z.string().trim().min(1, 'must not be empty');
const reasons = z.record(name, z.string().trim().min(1, 'needs a reason to show the customer')).default({});

const roleConfig = z
  .strictObject({
    name,
    capabilities: z.array(name).default([]),
    clone: z.boolean().default(true),
    add: reasons,
    remove: reasons,
    forbid: z.array(name).default([]),
    labels: z.record(name, name).default({}),
  })
  .refine(
    (role) => role.clone || Object.keys({ ...role.add, ...role.remove }).length + role.forbid.length === 0,
    {
      path: ['clone'],
      error: 'must be true to add, remove or forbid capabilities',
    },
  );

/** Resolves a role to exactly what support will hold. */
export const role = z
  .preprocess((value) => (typeof value === 'string' ? { name: value } : value), roleConfig)
  .prefault('editor')
  .transform(({ name, clone, capabilities, add, remove, forbid, labels }) => {
    const withheld = [...ALWAYS_FORBIDDEN, ...forbid, ...Object.keys(remove)].map((each) =>
      each.toLowerCase(),
    );
    const allowed = (capability: string) => !clone || !withheld.includes(capability.toLowerCase());
    return {
      name,
      clone,
      labels,
      capabilities: [...new Set([...capabilities, ...Object.keys(add)])].filter(allowed),
      added: Object.entries(add).filter(([capability]) => allowed(capability)),
      removed: Object.entries(remove),
    };
  });
