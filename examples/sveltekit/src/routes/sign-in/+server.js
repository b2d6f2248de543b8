import { sessionCookie, signInPage } from 'example-shared/site';

export const GET = () => new Response(signInPage, { headers: { 'content-type': 'text/html' } });

export async function POST({ request }) {
  const cookie = sessionCookie((await request.formData()).get('password'));
  return new Response(null, { status: 303, headers: { location: '/admin', 'set-cookie': cookie } });
}
