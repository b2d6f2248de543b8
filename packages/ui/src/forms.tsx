import { type ComponentChildren, createContext, type InputHTMLAttributes } from 'preact';
import { useContext } from 'preact/hooks';
import { CSRF_FIELD, type PageState, usePage } from './context.tsx';

/** The enclosing form's action, and its refusal if it is the form that was refused. */
const FormContext = createContext<{ action: string; id?: string; refused?: PageState['refused'] }>({
  action: '',
});

function Hidden({ values }: { values: Record<string, string | number | undefined> }) {
  return (
    <>
      {Object.entries(values).map(
        ([name, value]) =>
          value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
      )}
    </>
  );
}

export function Form(props: {
  action: string;
  hidden?: Record<string, string | number | undefined>;
  upload?: boolean;
  /** A popup message to send when the form is submitted. */
  announce?: string;
  /** Keeps its fields' ids apart where a page has several forms with one action. */
  id?: string;
  children: ComponentChildren;
}) {
  const { basePath, csrfToken, refused } = usePage();
  const { action } = props;
  return (
    <form
      method="post"
      action={basePath + action}
      enctype={props.upload ? 'multipart/form-data' : undefined}
      data-tl-announce={props.announce}
    >
      <Hidden values={{ [CSRF_FIELD]: csrfToken, ...props.hidden }} />
      <FormContext.Provider
        value={{ action, id: props.id, refused: refused?.action === action ? refused : undefined }}
      >
        {props.children}
      </FormContext.Provider>
    </form>
  );
}

/** Posts itself where scripts run, unless it `waits`. `children` holds the button for where it does not. */
export function AutoForm(props: {
  url: string;
  values: Record<string, string | undefined>;
  waits?: boolean;
  children: ComponentChildren;
}) {
  return (
    <form method="post" action={props.url} data-tl-submit={props.waits ? undefined : true}>
      <Hidden values={props.values} />
      {props.children}
    </form>
  );
}

export function SearchForm(props: { action: string; children: ComponentChildren }) {
  return (
    <search>
      <form class="tl-search" method="get" action={usePage().basePath + props.action}>
        {props.children}
      </form>
    </search>
  );
}

export function Button(props: {
  look?: 'primary' | 'plain' | 'danger';
  label?: string;
  children: ComponentChildren;
}) {
  return (
    <button type="submit" class={`tl-button tl-${props.look ?? 'primary'}`} aria-label={props.label}>
      {props.children}
    </button>
  );
}

interface FieldProps {
  name: string;
  label: string;
  hint?: ComponentChildren;
  value?: string;
}

interface Control {
  id: string;
  name: string;
  'aria-invalid'?: true;
  'aria-describedby'?: string;
}

function Labelled(
  props: FieldProps & { control: (attributes: Control, value?: string) => ComponentChildren },
) {
  const { action, id: form = '', refused } = useContext(FormContext);
  const id = `tl${action}${form}-${props.name}`.replace(/\W+/g, '-');
  const problem = refused?.problems[props.name];
  const note = problem ?? props.hint;
  const attributes: Control = {
    id,
    name: props.name,
    'aria-invalid': problem ? true : undefined,
    'aria-describedby': note ? `${id}-note` : undefined,
  };
  return (
    <div class="tl-field">
      <label for={id}>{props.label}</label>
      {props.control(attributes, refused?.values[props.name] ?? props.value)}
      {note && (
        <p id={`${id}-note`} class={problem ? 'tl-problem' : 'tl-hint'}>
          {note}
        </p>
      )}
    </div>
  );
}

export function Field({
  name,
  label,
  hint,
  value,
  ...input
}: FieldProps & InputHTMLAttributes<HTMLInputElement>) {
  const control = (attributes: Control, typed?: string) => (
    <input {...input} {...attributes} value={input.type === 'password' ? undefined : typed} />
  );
  return <Labelled {...{ name, label, hint, value, control }} />;
}

export function TextArea(props: FieldProps & { maxLength?: number }) {
  const control = (attributes: Control, typed?: string) => (
    <textarea {...attributes} rows={3} maxLength={props.maxLength} value={typed} />
  );
  return <Labelled {...props} control={control} />;
}

export function Select(props: FieldProps & { options: [value: string, label: string][] }) {
  const control = (attributes: Control, chosen?: string) => (
    <select {...attributes}>
      {props.options.map(([value, label]) => (
        <option key={value} value={value} selected={value === chosen}>
          {label}
        </option>
      ))}
    </select>
  );
  return <Labelled {...props} control={control} />;
}

export function Checkbox(props: {
  name: string;
  label: string;
  hint?: string;
  checked?: boolean;
  required?: boolean;
}) {
  const { refused } = useContext(FormContext);
  const checked = refused ? props.name in refused.values : props.checked;
  return (
    <label class="tl-check">
      <input type="checkbox" name={props.name} checked={checked} required={props.required} />
      <span>
        {props.label}
        {props.hint && <span class="tl-hint">{props.hint}</span>}
      </span>
    </label>
  );
}
