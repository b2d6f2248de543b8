// Learns which of the host's cookies and headers carry the session that `signIn` starts or reuses.
import { adviceFor, namesInLogin } from '../credentials/undeclared.ts';
import { valuesGiven } from '../credentials/values.ts';
import type { ResponseHead } from '../host.ts';
import { rememberCarried, rememberGiven } from '../sessions/answers.ts';
import { idOf, type Session } from '../sessions/sessions.ts';
import type { Exchange } from '../web/exchange.ts';
import { warnOfNoCookie } from '../web/mistakes.ts';

function namesOf({ context: { credentials, warnOnce }, visit }: Exchange, head: ResponseHead) {
  if (credentials.declared || !visit.signIn) return credentials.names;
  const names = namesInLogin(head);
  if (names.cookies.length + names.headers.length > 0) warnOnce('credentials', adviceFor(names));
  return names;
}

/** Call it before `signIn`. What that hands out is seen as it leaves, since session middleware sets its cookie only then. */
export async function followHostSession(exchange: Exchange, session: Session): Promise<void> {
  const { context, request, visit } = exchange;
  const { credentials } = context;
  visit.watch?.({
    private: true,
    onHead(head) {
      const names = namesOf(exchange, head);
      const given = valuesGiven(names, head);
      const signedIn = visit.signIn !== undefined && head.status < 400;
      if (signedIn && given.length === 0 && !credentials.marks.hasGiven(idOf(session)))
        warnOfNoCookie(context, request);
      // If `signIn` gave nothing new, it has reused the host's session from this browser's earlier login.
      const adopt = signedIn && given.every((value) => credentials.marks.isKnown(value));
      const stored = [
        rememberGiven(context, session, head, names),
        adopt && rememberCarried(exchange, session, { adopt }),
      ];
      return stored.some(Boolean) ? Promise.all(stored).then(() => {}) : undefined;
    },
  });
  await rememberCarried(exchange, session);
}
