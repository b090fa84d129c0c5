import { categoryOf } from '../../documents/categories.ts';
import { isBugHeading, isCommand, moduleKey, nameOf } from '../../documents/headings.ts';
import type { ModuleBlock } from '../../documents/module-layout.ts';
import type { Prd } from '../../documents/prd.ts';
import type { LiveModule } from '../live-modules.ts';
import { wordOf } from './vocabulary.ts';

const SHARED_CONCERN =
  /^(?:common|general|global|shared|core|cross[ -]cutting|error handling|errors|logging|distribution|packaging|installation|performance|security|output formatting)(?: (?:modules?|options|flags|requirements|behaviou?r|concerns))?$/i;
const COMMAND_LABEL = /^(?:sub-?)?command\s*:\s*|\s+(?:sub-?)?commands?$/gi;
const AFTER_NAME = /\s(?:[<[(]|--?\w|\p{Pd}\s)|[:,|]|\s\/\s/u;

/** The words that run a module, or nothing when it is no command. `isLabelled`: some heading says `Command:`. */
export function commandPathOf(module: LiveModule, binary: string, isLabelled: boolean): string[] | undefined {
  const { name, tier, requirements } = module;
  const path = pathIn(name, binary);
  if (isCommand(name) || / command$/i.test(name)) return path;
  if (SHARED_CONCERN.test(name) || SHARED_CONCERN.test(tier)) return undefined;
  const isInvoked = requirements.some(({ text }) => text.includes(`${binary} ${path.join(' ')}`));
  if (isInvoked) return path;
  if (isLabelled || !requirements.some(({ category }) => category === 'story')) return undefined;
  return name === name.toLowerCase() ? path : [path.join('-')];
}

/** The command in a heading such as "Command: shelf config set <key>". */
export function pathIn(heading: string, binary: string): string[] {
  const [written = ''] = heading.replace(COMMAND_LABEL, '').split(AFTER_NAME);
  const words = written.trim().split(/\s+/).map(wordOf);
  return words.length > 1 && words[0] === binary ? words.slice(1) : words;
}

export function aliasesIn(text: string): string[] {
  const list =
    /\balias(?:es|ed (?:as|to))?(?: is| are|:)? ((?!is\b|for\b|of\b)[a-z][a-z-]*(?:, [a-z][a-z-]*)*)(?=$|[).;])/.exec(
      text,
    )?.[1];
  return list?.split(', ') ?? [];
}

/** Makes a module of each `### name` that has requirement subsections of its own. */
export function withNestedCommands(prd: Prd): Prd {
  const nested = prd.parts.flatMap(({ modules }) => modules.flatMap(commandsWithin));
  const rehome = <Entry extends { module: string; item: { line: number } }>(entry: Entry): Entry => {
    const owner = nested.find(({ heading, end }) => heading.line < entry.item.line && entry.item.line <= end);
    return owner ? { ...entry, module: owner.name } : entry;
  };
  const requirements = prd.requirements.map(rehome);
  const split = (module: ModuleBlock): ModuleBlock[] => {
    const within = commandsWithin(module);
    const hasOwn = within.length === 0 || requirements.some((each) => each.module === module.name);
    return hasOwn ? [module, ...within] : within;
  };
  return {
    ...prd,
    parts: prd.parts.map((part) => ({ ...part, modules: part.modules.flatMap(split) })),
    requirements,
    numbered: prd.numbered.map(rehome),
    notes: prd.notes.map(rehome),
  };
}

function commandsWithin(module: ModuleBlock): ModuleBlock[] {
  const headings = module.blocks.filter((block) => block.kind === 'heading').filter(({ depth }) => depth === 3);
  return headings.flatMap((heading, index) => {
    const end = (headings[index + 1]?.line ?? module.end + 1) - 1;
    const blocks = module.blocks.filter(({ line }) => heading.line < line && line <= end);
    const hasSubsections = blocks.some((block) => block.kind === 'heading' && categoryOf(block));
    if (categoryOf(heading) || isBugHeading(heading) || !hasSubsections) return [];
    const own = nameOf(heading).replace(COMMAND_LABEL, '');
    const parent = isCommand(module.name) && !moduleKey(own).startsWith(module.key) ? module.name : 'Command:';
    const name = `${parent} ${own}`;
    return [{ ...module, name, key: moduleKey(name), heading, blocks, end }];
  });
}
