/** The sign-ins that the demo prints, in its order. */
export function signInsOf(output) {
  const [admin, support, owner] = [...output.matchAll(/Email: (\S+) +Password: (\S+)/g)].map(
    ([, email, password]) => ({ email, password }),
  );
  return { admin, support, owner };
}
