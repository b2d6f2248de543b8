import { notes, userOf } from 'example-shared/site';
import { revalidatePath } from 'next/cache';
import { headers } from 'next/headers';
import Link from 'next/link';
import { redirect } from 'next/navigation';
import { support } from '../../support.js';

const whoIs = async () => (await support.supportUser()) ?? userOf((await headers()).get('cookie')); // glue
const requireUser = async () => (await whoIs()) ?? redirect('/sign-in');

async function add(form) {
  'use server';
  const user = await requireUser();
  user.describe?.(`Added the note “${form.get('note')}”`);
  notes.push(form.get('note'));
  revalidatePath('/admin');
}

export default async function Admin() {
  return (
    <>
      <h1>Signed in as {(await requireUser()).name}</h1>
      <ul>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
      <form action={add}>
        <label>
          Note <input name="note" />
        </label>
        <button type="submit">Add</button>
      </form>
      <Link href="/admin/support">Support access</Link>
    </>
  );
}
