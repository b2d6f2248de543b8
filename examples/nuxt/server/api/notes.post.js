import { notes } from 'example-shared/site';

export default defineEventHandler(async (event) => {
  await requireUserSession(event);
  const { note } = await readBody(event);
  notes.push(note);
  event.context.supportUser?.describe(`Added the note “${note}”`); // glue
  return sendRedirect(event, '/admin', 303);
});
