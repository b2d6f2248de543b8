import type { Command } from 'commander';

/** Adds a command whose help ends in an example. `example` is what follows the command's own name. */
export function command(parent: Command, usage: string, description: string, example = ''): Command {
  const added = parent.command(usage).description(description);
  const names: string[] = [];
  for (let each: Command | null = added; each; each = each.parent) names.unshift(each.name());
  return added.addHelpText('after', `\nExample:\n  ${[...names, example].join(' ').trim()}`);
}
