/** A variable that each of these cloud hosts sets by itself. */
const PLATFORMS = {
  K_SERVICE: 'Cloud Run',
  DYNO: 'Heroku',
  RENDER: 'Render',
  RAILWAY_ENVIRONMENT_ID: 'Railway',
  FLY_APP_NAME: 'Fly.io',
  CONTAINER_APP_NAME: 'Azure Container Apps',
};

/** The defaults that suit one's own machine, and fail on a cloud host. */
export function platformMistakesIn(
  environment: Record<string, string | undefined>,
  dataDirLasts: boolean,
): string[] {
  const has = (name: string) => Boolean(environment[name]?.trim());
  const [, platform] = Object.entries(PLATFORMS).find(([name]) => has(name)) ?? [];
  if (!platform) return [];
  return [
    !has('HOST') && `${platform} cannot reach a service on loopback. Set HOST=0.0.0.0.`,
    !has('TL_PUBLIC_URL') &&
      `Set TL_PUBLIC_URL to the address that ${platform} gives this service, or its forms are refused.`,
    !has('DATABASE_URL') &&
      !dataDirLasts &&
      `${platform} wipes the disk at each deploy, and all data with it. Set DATABASE_URL; or put TL_DATA_DIR on a volume and set TL_DATA_DIR_LASTS=true.`,
  ].filter((mistake) => mistake !== false);
}
