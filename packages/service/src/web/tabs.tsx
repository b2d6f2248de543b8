import { Hint, Nav } from '@trustedlogin-node/ui';
import type { FastifyReply } from 'fastify';
import type { ComponentChildren } from 'preact';
import { showPage } from './pages.tsx';
/** One of a team's pages, under its name and its tabs. `tabs` maps each label to a path below `path`. */
export function showTabbedPage(
  reply: FastifyReply,
  {
    name,
    hint,
    path,
    tabs,
    current,
  }: { name: string; hint?: string; path: string; tabs: Record<string, string>; current: string },
  content: ComponentChildren,
): FastifyReply {
  const items = Object.entries(tabs).map(([label, page]) => ({
    label,
    to: path + page,
    current: label === current,
  }));
  return showPage(
    reply,
    `${current} · ${name}`,
    <>
      <div>
        <h1>{name}</h1>
        {hint && <Hint>{hint}</Hint>}
      </div>
      <Nav tabs label="Team" items={items} />
      {content}
    </>,
  );
}
