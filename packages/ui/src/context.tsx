import { type ComponentChildren, createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { renderToString } from 'preact-render-to-string';

export const CSRF_FIELD = '_csrf';

export interface PageState {
  /** Put before every link, form and asset path. */
  basePath: string;
  csrfToken?: string;
  /** For dates. */
  locale?: string;
  /** For a fragment in a page whose Content Security Policy asks for one. */
  nonce?: string;
  /** Addresses of more stylesheets, which come after ours. */
  stylesheets?: string[];
  /** A form that was refused, so that its fields show what was typed and what is wrong. */
  refused?: { action: string; values: Record<string, string>; problems: Record<string, string> };
}

const PageContext = createContext<PageState>({ basePath: '' });

export const usePage = (): PageState => useContext(PageContext);

export const renderFragment = (state: PageState, content: ComponentChildren): string =>
  renderToString(<PageContext.Provider value={state}>{content}</PageContext.Provider>);

export const renderDocument = (state: PageState, content: ComponentChildren): string =>
  `<!doctype html>${renderFragment(state, content)}`;
