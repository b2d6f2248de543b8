import { redirect } from '@sveltejs/kit';
import { notes, userOf } from 'example-shared/site';

const whoIs = ({ locals, request }) => locals.supportUser ?? userOf(request.headers.get('cookie')); // glue
const requireUser = (event) => whoIs(event) ?? redirect(303, '/sign-in');

export const load = (event) => ({ name: requireUser(event).name, notes });

export const actions = {
  async default(event) {
    requireUser(event);
    notes.push((await event.request.formData()).get('note'));
  },
};
