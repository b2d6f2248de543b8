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
