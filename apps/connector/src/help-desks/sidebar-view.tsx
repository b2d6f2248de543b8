import { renderFragment } from '@trustedlogin-node/ui';
import type { Sidebar } from './provider.ts';

/** FreeScout and Help Scout's legacy apps style a list by these classes. */
const SidebarView = ({ entries, notes, customerLink }: Sidebar) => (
  <>
    {entries.length > 0 && (
      <ul class="c-sb-list c-sb-list--two-line tl-items">
        {entries.map(({ site, facts, foundBy, link }, position) => (
          <li key={position} class="c-sb-list-item">
            {link ? (
              <a href={link} target="_blank" rel="noreferrer">
                Log in to {site}
              </a>
            ) : (
              <strong>{site}</strong>
            )}
            <div>{facts}</div>
            <div class="tl-hint">{foundBy}</div>
          </li>
        ))}
      </ul>
    )}
    {notes.map((note) => (
      <p key={note}>{note}</p>
    ))}
    {customerLink && (
      <p class="tl-copy-line">
        Send the customer this link: <code id="customer-link">{customerLink}</code>
      </p>
    )}
  </>
);

export const renderSidebar = (sidebar: Sidebar): string =>
  renderFragment({ basePath: '' }, <SidebarView {...sidebar} />);
