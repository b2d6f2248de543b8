import { Field } from '@trustedlogin-node/ui';
import { MIN_PASSWORD_LENGTH } from '../users/passwords.ts';

export const EmailField = () => (
  <Field name="email" label="Email" type="email" autocomplete="username" required />
);

export const NewPasswordField = () => (
  <Field
    name="password"
    label="New password"
    type="password"
    autocomplete="new-password"
    hint={`${MIN_PASSWORD_LENGTH} or more characters. Several unrelated words work well.`}
    minLength={MIN_PASSWORD_LENGTH}
    required
  />
);

export const CodeField = ({ hint }: { hint: string }) => (
  <Field name="code" label="Code" autocomplete="one-time-code" spellcheck={false} hint={hint} required />
);
