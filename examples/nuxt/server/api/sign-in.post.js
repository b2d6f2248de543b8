import { PASSWORD } from 'example-shared/site';

export default defineEventHandler(async (event) => {
  if ((await readBody(event)).password === PASSWORD)
    await replaceUserSession(event, { user: { id: 1, name: 'Owner', role: 'admin' } });
  return sendRedirect(event, '/admin', 303);
});
