// What the plugin does inside better-auth. No request can reach these.
import { createAuthEndpoint, type EndpointContext } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import type { GrantInfo, UserId } from '../../host.ts';

const where = (fields: Record<string, UserId>) =>
  Object.entries(fields).map(([field, value]) => ({ field, value: String(value) }));

const userOfGrant = ({ context }: EndpointContext<unknown>, grantId: string) =>
  context.adapter.findOne({ model: 'user', where: where({ grantId }) });

const serverOnly = <Body>(handler: (ctx: EndpointContext<Body>) => Promise<unknown>) =>
  createAuthEndpoint.serverOnly({ method: 'POST' }, handler);

export const endpoints = () => ({
  trustedLoginCreateUser: serverOnly<GrantInfo & { name: string }>(async ({ body, context }) => {
    // better-auth knows only its own roles. What the copy lacks is what `guard` refuses.
    const { name, email, grantId, tenant, baseRole: role } = body;
    // In an organization the role is a member's. As the user's own, it would hold in every other.
    const user = { name, email, grantId, ...(!tenant && { role }) };
    const { id } = await context.internalAdapter.createUser(user, { method: 'trustedlogin' });
    const data = { organizationId: tenant?.id, userId: id, role, createdAt: new Date() };
    if (tenant) await context.adapter.create({ model: 'member', data });
    return id;
  }),
  trustedLoginDeleteUser: serverOnly<GrantInfo>(async (ctx) => {
    const user = await userOfGrant(ctx, ctx.body.grantId);
    if (!user) return;
    if (ctx.body.tenant)
      await ctx.context.adapter.deleteMany({ model: 'member', where: where({ userId: user.id }) });
    await ctx.context.internalAdapter.deleteUser(user.id);
  }),
  trustedLoginSignIn: serverOnly<GrantInfo>(async (ctx) => {
    const { grantId, tenant } = ctx.body;
    const user = await userOfGrant(ctx, grantId);
    if (!user) throw new Error('The support user has been deleted. Revoke access and grant it again.');
    const session = await ctx.context.internalAdapter.createSession(
      user.id,
      false,
      tenant && { activeOrganizationId: tenant.id },
    );
    await setSessionCookie(ctx, { user, session }, false);
  }),
  trustedLoginOrganization: serverOnly<{ id: string }>(({ body, context }) =>
    context.adapter.findOne({ model: 'organization', where: where(body) }),
  ),
  trustedLoginMember: serverOnly<{ organizationId: UserId; userId: string }>(({ body, context }) =>
    context.adapter.findOne({ model: 'member', where: where(body) }),
  ),
});
