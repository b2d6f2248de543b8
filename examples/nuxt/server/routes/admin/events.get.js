import { notes } from 'example-shared/site';

export default defineEventHandler(async (event) => {
  await requireUserSession(event);
  const stream = createEventStream(event);
  const timer = setInterval(() => stream.push(String(notes.length)), 1000);
  stream.onClosed(() => clearInterval(timer));
  return stream.send();
});
