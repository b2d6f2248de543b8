import { notes } from 'example-shared/site';

export default defineEventHandler(async (event) => {
  await requireUserSession(event);
  return notes;
});
