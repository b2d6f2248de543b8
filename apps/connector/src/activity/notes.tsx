import { Code } from '@trustedlogin-node/ui';
/** What the customer wrote, and chose to send, when granting. */
export interface Notes {
  message: string;
  diagnostics: string;
}

export function CustomerNotes({ message, diagnostics }: Notes) {
  return (
    <>
      {message && <p class="tl-text">{message}</p>}
      {diagnostics && (
        <details>
          <summary>Diagnostics</summary>
          <Code>{diagnostics}</Code>
        </details>
      )}
    </>
  );
}

/** Labelled and set apart, so that a stranger's text cannot pass for the site's address. */
export const TenantName = ({ tenant }: { tenant: string }) =>
  tenant ? (
    <div class="tl-name">
      Tenant:{' '}
      <strong>
        <bdi>{tenant}</bdi>
      </strong>
    </div>
  ) : null;
