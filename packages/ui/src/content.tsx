import type { ComponentChildren } from 'preact';
import { usePage } from './context.tsx';

export type Tone = 'good' | 'bad' | 'warn' | 'info';

interface Parent {
  children?: ComponentChildren;
}

/** A link within the site or service; `button` makes it look like one. */
export function Link({ to, button, children }: Parent & { to: string; button?: 'primary' | 'plain' }) {
  return (
    <a href={usePage().basePath + to} class={button && `tl-button tl-${button}`}>
      {children}
    </a>
  );
}

export function Card({ title, children }: Parent & { title?: string }) {
  return (
    <section class="tl-card">
      {title && <h2>{title}</h2>}
      {children}
    </section>
  );
}

export function Notice({ tone, title, children }: Parent & { tone: Tone; title?: string }) {
  return (
    <div class={`tl-notice tl-${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {title && <strong>{title} </strong>}
      {children}
    </div>
  );
}

export const Badge = ({ tone, children }: Parent & { tone: Tone }) => (
  <span class={`tl-badge tl-${tone}`}>{children}</span>
);

export const Hint = ({ children }: Parent) => <p class="tl-hint">{children}</p>;

/** Someone else's words, or an address, which keep their own direction. */
export const isolated = (text: string | null | undefined) => text && <bdi>{text}</bdi>;

export const Row = ({ children }: Parent) => <div class="tl-row">{children}</div>;

/** A browser's translation would change a secret. Preact's type for the attribute is a boolean, which it would leave out. */
const UNTRANSLATED: object = { translate: 'no' };

export const Code = ({ children }: { children: string }) => (
  <pre class="tl-code" {...UNTRANSLATED}>
    {children}
  </pre>
);

/** A site's address in a table. The host stays on one line, and a long path gives way to it. */
export function Address({ url }: { url: string }) {
  const [, origin, path] = /^(\w+:\/\/[^/?#]*)(.*)$/s.exec(url) ?? [];
  if (!origin) return <>{url}</>;
  return (
    <span title={url}>
      <span class={origin.length > 40 ? undefined : 'tl-whole'}>{origin}</span>
      {path && <span class="tl-path tl-clipped">{path}</span>}
    </span>
  );
}

/** Labelled values; one with nothing to show is left out. */
export function Facts({ items }: { items: [label: string, value: ComponentChildren][] }) {
  return (
    <dl class="tl-facts">
      {items
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

/** On a phone each row becomes a block of labelled values. */
export function Table(props: { columns: string[]; rows: ComponentChildren[][]; empty: ComponentChildren }) {
  if (props.rows.length === 0) return <p class="tl-empty">{props.empty}</p>;
  return (
    <div class="tl-frame">
      <table class="tl-table">
        <thead>
          <tr>
            {props.columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {props.rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} data-label={props.columns[column]}>
                  {cell ? <div>{cell}</div> : null}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Pager(props: { newest?: string; older?: string; labels?: [newest: string, older: string] }) {
  const [newest, older] = props.labels ?? ['Newest', 'Older'];
  if (!props.newest && !props.older) return null;
  return (
    <Row>
      {props.newest && (
        <Link to={props.newest} button="plain">
          {newest}
        </Link>
      )}
      {props.older && (
        <Link to={props.older} button="plain">
          {older}
        </Link>
      )}
    </Row>
  );
}

/** A value to take elsewhere. The button appears only where a script can work it. */
export function Copyable(props: {
  id: string;
  label: string;
  value: string;
  labels?: [copy: string, done: string];
}) {
  const [copy, done] = props.labels ?? ['Copy', 'Copied'];
  return (
    <div class="tl-field">
      <span class="tl-label" id={`${props.id}-label`}>
        {props.label}
      </span>
      <div class="tl-copy">
        <code id={props.id} {...UNTRANSLATED}>
          {props.value}
        </code>
        <button
          type="button"
          class="tl-button tl-plain"
          data-tl-copy={props.id}
          data-tl-done={done}
          aria-describedby={`${props.id}-label`}
          aria-live="polite"
          hidden
        >
          {copy}
        </button>
      </div>
    </div>
  );
}

/** What most readers can skip. It opens by itself after a refused form, so that nothing typed is out of sight. */
export const Folded = ({ summary, children }: Parent & { summary: string }) => (
  <details open={usePage().refused !== undefined}>
    <summary>{summary}</summary>
    <div class="tl-stack">{children}</div>
  </details>
);
