export { buildSite, NAMESPACE, type SiteOptions } from './site.ts';
