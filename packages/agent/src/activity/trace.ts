import { randomHex } from '@trustedlogin-node/crypto';
import type { Context } from '../context.ts';
import { CLOSED_EARLY, type ResponseHead } from '../host.ts';
import { type Activity, type ActivityKind, appendLine, appendOutcome, listAsChange } from './log.ts';

const STATIC_TYPE = /^(text\/(css|javascript)|application\/((x-)?javascript|wasm|(x-)?font)|image\/|font\/)/i;

type Line = Pick<Activity, 'address' | 'method' | 'path' | 'prefetch' | 'status' | 'action'>;

const kindsOf = (changes: boolean): ActivityKind[] => (changes ? ['requests', 'changes'] : ['requests']);

/** Goes by the answer's content type, because support could put any file extension in a path. */
const isStatic = ({ headers }: ResponseHead): boolean =>
  STATIC_TYPE.test(headers.get('content-type') ?? '') &&
  !headers.get('content-disposition')?.includes('attachment');

/** How many actions may wait for their request's status. One that is never answered would collect them for ever. */
const MOST_WAITING = 100;

/** One row of the trail, with all that has become known since it was put on record. */
interface Row {
  entry: Activity;
  changes: boolean;
  facts: Partial<Activity>;
}

/** One request's place in the trail, from before the host sees it until after its answer. */
export class Trace {
  /** The request's own row, and then those of its further actions, which get its status too. */
  readonly #rows: Row[] = [];
  #answered = false;

  constructor(
    private readonly context: Context,
    private readonly session: { name: string; grant: { id: string } },
  ) {}

  /** Resolves once the request is on record. */
  open(line: Line, changes: boolean): Promise<void> {
    const entry = this.#entryOf(line);
    this.#rows.push({ entry, changes, facts: {} });
    return this.#append(entry, kindsOf(changes));
  }

  /** Records a use that came with no request, such as `lookUp`. Resolves once it is stored. */
  note(action: string): Promise<void> {
    return this.#append({ ...this.#entryOf({ address: '' }), action, part: true }, ['requests']);
  }

  /** The first status counts, but the host's own replaces that of a connection which closed early. */
  answered(status: number, head?: ResponseHead): void {
    if (this.#answered) return;
    this.#answered = status !== CLOSED_EARLY;
    const facts = { status, static: (head && isStatic(head)) || undefined };
    for (const row of this.#rows) this.#addOutcome(row, facts);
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
    const facts = { action, refused: refused || undefined };
    const { context, session } = this;
    const record = (work: () => Promise<void>) => context.background.run('Recording an action', work);
    const [request] = this.#rows;
    if (request && !this.#answered && !(request.facts.action && action)) {
      if (changes && !request.changes) record(() => listAsChange(context, session.grant.id, request.entry));
      request.changes ||= changes;
      this.#addOutcome(request, facts);
      return;
    }
    const { address = '', method, path } = request?.entry ?? {};
    const entry = { ...this.#entryOf({ address, method, path }), ...facts, part: true };
    const row = { entry, changes: changes || request?.changes === true, facts: {} };
    if (request && !this.#answered && this.#rows.length < MOST_WAITING) this.#rows.push(row);
    record(() => this.#append(entry, kindsOf(row.changes)));
  }

  #append(entry: Activity, kinds: ActivityKind[]): Promise<void> {
    return appendLine(this.context, this.session.grant.id, entry, kinds);
  }

  #addOutcome(row: Row, facts: Partial<Activity>): void {
    const { context, session } = this;
    const news = Object.entries(facts).filter(
      ([name, value]) => value !== undefined && value !== Reflect.get(row.facts, name),
    );
    // A host may assert its write for each row of an import, and repeats would push older outcomes out of the log.
    if (news.length === 0) return;
    Object.assign(row.facts, Object.fromEntries(news));
    const known = { ...row.facts };
    context.background.run("Recording a request's outcome", () =>
      appendOutcome(context, session.grant.id, row.entry, known, kindsOf(row.changes)),
    );
  }

  #entryOf(line: Line): Activity {
    return { id: randomHex(8), at: this.context.clock(), name: this.session.name, ...line };
  }
}
