import { randomHex } from '@trustedlogin-node/crypto';
import type { Context } from '../context.ts';
import type { ResponseHead } from '../host.ts';
import { type Activity, type ActivityKind, appendOutcome, appendRequest } from './log.ts';

const STATIC_TYPE = /^(text\/(css|javascript)|application\/((x-)?javascript|wasm|(x-)?font)|image\/|font\/)/i;

type Line = Pick<Activity, 'address' | 'method' | 'path' | 'prefetch' | 'status'>;

const kindsOf = (changes: boolean): ActivityKind[] => (changes ? ['requests', 'changes'] : ['requests']);

/** By what the host answered, which support cannot choose as it can a file extension. */
const isStatic = ({ headers }: ResponseHead): boolean =>
  STATIC_TYPE.test(headers.get('content-type') ?? '') &&
  !headers.get('content-disposition')?.includes('attachment');

/** One request's place in the trail, from before the host sees it until after its answer. */
export class Trace {
  #entry: Activity | undefined;
  #changes = false;
  #answered = false;
  /** All that is known since the request was put on record. */
  readonly #facts: Partial<Activity> = {};

  constructor(
    private readonly context: Context,
    private readonly session: { name: string; grant: { id: string } },
  ) {}

  /** Resolves once the request is on record. */
  open(line: Line, changes: boolean): Promise<void> {
    this.#entry = this.#entryOf(line);
    this.#changes = changes;
    return appendRequest(this.context, this.session.grant.id, this.#entry, kindsOf(changes));
  }

  /** Only the first call counts. */
  answered(status: number, head?: ResponseHead): void {
    if (this.#answered) return;
    this.#answered = true;
    this.#addOutcome({ status, static: (head && isStatic(head)) || undefined });
  }

  /** The first action names the request. Others, as on a connection that stays open, get rows of their own. */
  describe({
    action,
    changes = false,
    refused,
  }: {
    action?: string;
    changes?: boolean;
    refused?: boolean;
  }): void {
    const { context, session } = this;
    const facts = { action, refused: refused || undefined };
    const append = (entry: Activity, kinds: ActivityKind[]) =>
      context.background.run('Recording an action', () =>
        appendRequest(context, session.grant.id, entry, kinds),
      );
    const entry = this.#entry;
    if (!entry || this.#answered || (this.#facts.action && action)) {
      const { address = '', method, path } = entry ?? {};
      append({ ...this.#entryOf({ address, method, path }), ...facts, part: true }, kindsOf(changes));
      return;
    }
    if (changes && !this.#changes) append(entry, ['changes']);
    this.#changes ||= changes;
    this.#addOutcome(facts);
  }

  #addOutcome(facts: Partial<Activity>): void {
    const { context, session } = this;
    for (const [name, value] of Object.entries(facts))
      if (value !== undefined) Reflect.set(this.#facts, name, value);
    const outcome = { id: this.#entry?.id, ...this.#facts };
    context.background.run("Recording a request's outcome", () =>
      appendOutcome(context, session.grant.id, outcome, kindsOf(this.#changes)),
    );
  }

  #entryOf(line: Line): Activity {
    return { id: randomHex(8), at: this.context.clock(), name: this.session.name, ...line };
  }
}
