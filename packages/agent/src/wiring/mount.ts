import type { Agent } from '../agent.ts';

export type Concerns = (read: () => [url: string, cookie: string | null | undefined]) => boolean;

/**
 * Attaches a bridge's hooks, and gives its quick test. What is no agent or no request is named once and passed
 * over, since a bridge must never throw into its host.
 */
export function mount(agent: Agent, hooks: object): Concerns {
  if (typeof agent?.bridge?.attach !== 'function') {
    console.error(
      'TrustedLogin: A bridge takes the agent from createAgent() first, and its hooks second. It does nothing.',
    );
    return () => false;
  }
  agent.bridge.attach(hooks);
  if (typeof Object(hooks).currentUser !== 'function')
    agent.bridge.warnOnce('hooks', 'A bridge was given no currentUser hook, so nobody can grant access.');
  return (read) => {
    try {
      const [url, cookie] = read();
      return agent.bridge.concerns(url.toString(), cookie);
    } catch {
      agent.bridge.warnOnce(
        'request',
        "A bridge was handed something that is not its framework's request, and guards nothing there.",
      );
      return false;
    }
  };
}
