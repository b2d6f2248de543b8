import { runInNewContext } from 'node:vm';
import { cut, oneLine, TEXT_LENGTHS } from '@trustedlogin-node/protocol';
import { invalid } from '@trustedlogin-node/service';
import * as z from 'zod';
import type { Team } from '../teams/store.ts';

export const typedReason = z
  .string()
  .optional()
  .transform((text) => oneLine(text ?? ''))
  .pipe(z.string().max(TEXT_LENGTHS.reason, `must be at most ${TEXT_LENGTHS.reason} characters`));

const wholly = (pattern: string) => new RegExp(`^(?:${pattern})$`);

export function isPattern(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern) && wholly(pattern));
  } catch {
    return false;
  }
}

/** With a deadline, since a stranger's reference could keep a careless pattern busy for hours. */
function fits({ reasonPattern }: Team, reason: string): boolean {
  if (!reasonPattern) return true;
  try {
    return runInNewContext(
      'pattern.test(reason)',
      { pattern: wholly(reasonPattern), reason },
      { timeout: 250 },
    );
  } catch {
    return false;
  }
}

/** What a login's reason is if none is typed: the ticket's reference, if the team would take that. */
export function defaultReason(team: Team, reference: string): string {
  const reason = cut(oneLine(reference), TEXT_LENGTHS.reason);
  return reason && fits(team, reason) ? reason : '';
}

export function requireReason(team: Team, reason: string): void {
  if (reason ? fits(team, reason) : !team.reasonRequired) return;
  const shape = team.reasonPattern ? ` It must match ${team.reasonPattern}` : '';
  throw invalid(
    `${reason ? 'That reason will not do' : 'Give a reason for this login'}: ${team.name} asks for one.${shape}`,
    'reason',
  );
}
