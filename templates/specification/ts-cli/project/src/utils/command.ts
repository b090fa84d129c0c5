import type { Command } from 'commander';
import type { Values } from '../types/index.js';

/** The command at `names`, which is created if it does not exist yet. Several modules can so add to one group. */
export function group(program: Command, ...names: string[]): Command {
  return names.reduce(
    (parent, name) => parent.commands.find((each) => each.name() === name) ?? parent.command(name),
    program,
  );
}

/** An action handler that takes a command's arguments and options as one object, with camelCase keys. */
export function handler(handle: (values: Values) => Promise<void>): (this: Command) => Promise<void> {
  return function (this: Command): Promise<void> {
    const values: Values = { ...this.opts() };
    this.registeredArguments.forEach((argument, index) => {
      values[argument.name().replace(/-(.)/g, (_, first: string) => first.toUpperCase())] = this.processedArgs[index];
    });
    return handle(values);
  };
}
