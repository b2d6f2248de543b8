export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['nuxt-auth-utils'],
  telemetry: false,
  devtools: { enabled: false },
  app: { head: { title: 'Notes', htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] } },
  nitro: { experimental: { websocket: true } },
  routeRules: { '/sign-in': { prerender: true }, '/v1/**': { proxy: '/api/**' } },
  // Only because the example runs on plain HTTP.
  runtimeConfig: { session: { cookie: { secure: false } } },
});
