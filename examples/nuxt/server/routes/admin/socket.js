import { notes } from 'example-shared/site';

export default defineWebSocketHandler({
  upgrade: async (request) => void (await requireUserSession(request)),
  message: (peer, message) => void peer.send(String(notes.push(message.text()))),
});
