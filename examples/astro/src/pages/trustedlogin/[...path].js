// Astro runs its middleware only for a path that has a route.
export const ALL = () => new Response(null, { status: 404 });
