import { cut } from '@trustedlogin-node/protocol';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { parseInput, Refusal } from '../refusal.ts';
import { answerFor } from './failures.ts';
import type { PageHandler } from './pages.tsx';
import { goTo } from './pages.tsx';

export const checkbox = z
  .string()
  .optional()
  .transform((value) => value !== undefined);

export const shortText = z
  .string()
  .trim()
  .min(1, 'must not be empty')
  .max(100, 'must be at most 100 characters');

/** A field that may be left empty. */
export const orEmpty = <Out>(schema: z.ZodType<Out, string>) =>
  z
    .string()
    .optional()
    .transform((text) => text?.trim() || undefined)
    .pipe(schema.optional());

/** The query of a paged list. A mangled link shows the first page rather than an error. */
export const listQuery = z.object({
  q: z
    .string()
    .transform((text) => cut(text.trim(), 200))
    .catch(''),
  before: z.coerce.number().int().positive().optional().catch(undefined),
});

/** "apiKey must be…" becomes "Api key must be…". */
const sentenceOf = (field: string, problem: string): string =>
  /^[A-Z]/.test(problem)
    ? problem
    : `${field.replace(/^./, (first) => first.toUpperCase()).replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)} ${problem}.`;

/** A form's route. If the input or the action is refused, `page` is shown again with the reason and what was typed. */
export function submit<Input>(
  schema: z.ZodType<Input>,
  page: PageHandler,
  act: (input: Input, request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply>,
): PageHandler {
  return async (request, reply) => {
    try {
      return await act(parseInput(schema, request.body), request, reply);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { problems = {}, message } = answerFor(error, request, reply);
      const sentences = Object.entries(problems).map(([path, [problem = '']]) => {
        const [field = ''] = path.split('.');
        return [field, sentenceOf(field, problem)];
      });
      const typed = Object.entries(request.body ?? {}).filter(([, value]) => typeof value === 'string');
      request.refused = {
        action: request.url.split('?')[0] ?? '',
        values: Object.fromEntries(typed),
        problems: Object.fromEntries(sentences),
        message: sentences.map(([, sentence]) => sentence).join(' ') || message,
      };
      return page(request, reply);
    }
  };
}

export interface ActionPlace<Subject> {
  /** Each action posts to this path followed by its name. */
  path: string;
  page: PageHandler;
  subjectOf(request: FastifyRequest): Promise<Subject> | Subject;
  backTo(subject: Subject, request: FastifyRequest, name: string): string;
}

/** For a page's small forms, each of which acts on one subject and goes back. `act` gives the news for the next page. */
export const actionsOf =
  <Subject>(scope: FastifyInstance, { path, page, subjectOf, backTo }: ActionPlace<Subject>) =>
  <Input>(
    name: string,
    schema: z.ZodType<Input>,
    act: (subject: Subject, input: Input, request: FastifyRequest) => Promise<string | undefined>,
  ): void =>
    void scope.post(
      `${path}/${name}`,
      submit(schema, page, async (input, request, reply) => {
        const subject = await subjectOf(request);
        const news = await act(subject, input, request);
        request.log.info(
          { userId: request.user?.id, route: request.routeOptions.url, ...Object(request.params) },
          'changed',
        );
        return goTo(reply, backTo(subject, request, name), news);
      }),
    );

/** For an action with nothing to fill in. */
export const noFields = z.unknown();
