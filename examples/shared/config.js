// The vendor's configuration. Its defaults are those of the demo.
const { env } = process;

export const config = {
  apiKey: env.API_KEY ?? 'demo-public-api-key',
  saasUrl: env.SAAS_URL ?? 'http://127.0.0.1:4000',
  siteUrl: env.SITE_URL ?? 'http://127.0.0.1:3000',
  vendor: {
    namespace: 'acme-widgets',
    title: 'Acme Widgets',
    email: 'support+{hash}@example.com',
    website: env.CONNECTOR_URL ?? 'http://localhost:4001',
    supportUrl: 'https://example.com/help',
  },
  role: { name: 'admin', capabilities: ['read_notes', 'add_notes'] },
  adminPath: '/admin',
};
