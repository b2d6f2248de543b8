import { signIn } from 'example-shared/site';
import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';

async function submit(form) {
  'use server';
  (await cookies()).set('session', signIn(form.get('password')) ?? '', { httpOnly: true, sameSite: 'lax' });
  redirect('/admin');
}

export default function SignIn() {
  return (
    <form action={submit}>
      <label>
        Password <input name="password" type="password" />
      </label>
      <button type="submit">Sign in</button>
    </form>
  );
}
