import node from '@astrojs/node';

export default {
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  // Astro checks each form's origin against the hosts that are listed here.
  security: { allowedDomains: [{ hostname: '127.0.0.1' }] },
};
