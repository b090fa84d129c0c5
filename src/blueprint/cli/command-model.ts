import type { Document } from '../../documents/document.ts';
import { titleKey } from '../../documents/headings.ts';
import { idsIn } from '../../documents/ids.ts';
import { type Row, tableRows } from '../../documents/table.ts';
import { plainText } from '../../markdown/inline.ts';
import { type Section, textOf } from '../../markdown/outline.ts';
import { parseVersion } from '../../text/version.ts';
import { isLater, type LivePrd } from '../live-modules.ts';
import { type Action, blankAction, type CommandModule, type Parameter } from './command.ts';
import { pathIn } from './command-headings.ts';
import { readFacts } from './facts.ts';
import { descriptionIn, fieldIn, nameIn, parameterIn } from './model-rows.ts';
import { argumentsAt, flagsIn } from './usage.ts';
import { SUBCOMMAND_VERBS, wordOf } from './vocabulary.ts';

export type CommandModel = Pick<CommandModule, 'actions' | 'tables' | 'settings' | 'projectSettings' | 'variables'>;

const TOPICS = [
  ['exit', /^(?:exit|return|error)(?:codes?|status|cases?)/],
  ['prompts', /prompt/],
  ['variables', /^env/],
  ['projectSettings', /^(?:project|workspace)(?:config|settings)/],
  ['settings', /^(?:user)?(?:config(?:uration)?(?:keys?|schema|fields|values|$)|settings|preferences)/],
  ['parameters', /^(?:command|cli)?(?:inputs?|param|arg\w*(?:option|flag)|option\w*arg)/],
  ['argument', /^(?:positional|command)?arg|^positionals?$/],
  ['option', /^(?:command|cli|global)?(?:option|flag)/],
  ['output', /^(?:json)?(?:output|result|response)/],
  ['subcommands', /^(?:sub)?commands$/],
  ['table', /^(?:attribute|field)details?|^(?:database|db|tables?|entit|datamodel|storage|localdatabase|persist)/],
] as const;
const NUMBERING = /^\d+(?:\.\d+)*[.)]?\s+/;

/** Reads a command's model.md. Tables are told apart by their headings, and columns by their titles. */
export function readCommandModel(
  document: Document | undefined,
  path: string[],
  binary: string,
  live: LivePrd,
): CommandModel {
  const model: CommandModel = { actions: [], tables: [], settings: [], projectSettings: [], variables: [] };
  const actionAt = (words: string[]): Action => {
    const full = words[0] === path[0] ? words : [...path, ...words];
    const found = model.actions.find((action) => action.path.join() === full.join());
    if (!found) model.actions.push(blankAction(full));
    return found ?? actionAt(full);
  };
  for (const section of document?.sections ?? []) {
    const rows = tableRows(section.body).filter((row) => isCurrent(row, live));
    const topic = topicOf(section) ?? (rows.some((row) => /^[-<[]/.test(nameIn(row))) ? 'parameters' : undefined);
    const scope = subcommandOf(section, path, binary) ?? path;
    if (topic === 'table' && rows.some((row) => row.under(/type$/) && row.under(/^(?:column|field|attribute|name)/))) {
      const title = section.heading.text.replace(NUMBERING, '').replace(/^.*:\s*|\s(?:\(.*|table|entity)$/gi, '');
      model.tables.push({ name: topicIn(title) ? path.join(' ') : title, columns: rows.map(fieldIn) });
    }
    for (const row of rows) {
      const named = row.under(/^(?:subcommand|command|appliesto)$/);
      const action = (): Action => actionAt(named && !/^all$/i.test(named) ? pathIn(named, binary) : scope);
      if (topic === 'settings' || topic === 'projectSettings') model[topic].push(fieldIn(row));
      else if (topic === 'variables') model.variables.push(...(nameIn(row).match(/^[A-Z][A-Z\d_]+$/) ?? []));
      else if (topic === 'subcommands') describe(actionAt(pathIn(row.cells[0] ?? '', binary)), row);
      else if (topic === 'output' && row.under(/^(?:field|column|key|property|name)/))
        action().output.fields.push(fieldIn(row));
      else if (topic === 'exit') addExitCode(action(), row);
      else if (topic === 'prompts') addPrompt(action(), row);
      else if (topic === 'argument' || topic === 'option' || topic === 'parameters')
        add(action(), parameterIn(row, topic === 'parameters' ? undefined : topic), row);
    }
    if (topic === 'option') for (const parameter of listedOptions(section)) add(actionAt(scope), parameter);
  }
  return model;
}

function topicIn(text: string): (typeof TOPICS)[number][0] | undefined {
  return TOPICS.find(([, title]) => title.test(titleKey({ text })))?.[0];
}

function topicOf({ heading, parent }: Section): ReturnType<typeof topicIn> {
  const inherited = parent && topicOf(parent);
  if (inherited === 'table') return inherited;
  return (parent && topicIn(heading.text)) ?? (inherited === 'subcommands' ? undefined : inherited);
}

function subcommandOf({ heading, parent }: Section, path: string[], binary: string): string[] | undefined {
  if (!parent) return undefined;
  const words = pathIn(heading.text.replace(NUMBERING, ''), binary);
  const isBelow =
    words.length === path.length + 1 &&
    words[0] === path[0] &&
    !topicIn(words.at(-1) ?? '') &&
    words.at(-1) !== 'model';
  const isBare =
    words.length === 1 &&
    (/^sub-?command/i.test(heading.text) ||
      topicIn(parent.heading.text) === 'subcommands' ||
      (SUBCOMMAND_VERBS.has(words[0] ?? '') && /^[a-z]/.test(heading.text)));
  return (isBelow || isBare) && !topicIn(heading.text) ? words : subcommandOf(parent, path, binary);
}

/** Models lag behind the PRD: a row goes with the requirements that it rests on. */
function isCurrent(row: Row, { standing, version }: LivePrd): boolean {
  const cited = citedIn(row).flatMap((id) => standing.get(id) ?? []);
  const added = parseVersion(/\d+\.\d+\.\d+/.exec(row.under(/^(?:version|since)/))?.[0] ?? '');
  const name = nameIn(row);
  return (
    name !== '' && !name.startsWith('~~') && !isLater(added, version) && (cited.length === 0 || cited.includes('live'))
  );
}

function citedIn(row: Row): string[] {
  return row.cells.flatMap((cell) => idsIn(cell).map(({ id }) => id.text));
}

function add(action: Action, parameter: Parameter, row?: Row): void {
  const earlier = action.parameters.find(({ kind, name }) => kind === parameter.kind && name === parameter.name);
  const sourced = { ...parameter, sources: row ? citedIn(row) : [] };
  if (earlier) Object.assign(earlier, sourced);
  else action.parameters.push(sourced);
}

function describe(action: Action, row: Row): void {
  action.description = descriptionIn(row);
  const usage = row.cells.find((cell) => / [<[]/.test(cell)) ?? '';
  for (const { parameter } of argumentsAt(usage, usage.search(/ [<[]/)))
    add(action, { ...parameter, origin: 'model' }, row);
}

function addExitCode(action: Action, row: Row): void {
  const code = row.cells.find((cell) => /^\d{1,3}$/.test(cell));
  const when = row.under(/^(?:when|condition|meaning|desc|scenario|cause)/) || row.cells.find((cell) => cell !== code);
  if (code && when) action.exitCodes.push({ code: Number(code), when, source: citedIn(row)[0] ?? 'the model' });
}

function addPrompt(action: Action, row: Row): void {
  const question = row.under(/^(?:prompt|question|message|text)(?:text|message)?$/);
  const written = row.cells.map((cell) => flagsIn(cell)[0]?.parameter.name).find(Boolean);
  const name = written ?? wordOf(row.under(/^(?:name|field|key|option|flag|argument|maps?to)/) || question);
  const known = action.parameters.find((parameter) => parameter.name === name);
  if (/^confirm/i.test(row.under(/type$/)) && /^(?:yes|force|confirm)/.test(written ?? 'yes'))
    action.confirmedBy = written ?? 'yes';
  else if (known) known.prompt = question || known.name;
  else add(action, { ...parameterIn(row, 'option'), kind: 'option', name, prompt: question || name }, row);
}

/** Options as bullets: "- `-f, --force`: overwrite the file". */
function listedOptions({ body }: Section): Parameter[] {
  return body.flatMap((block) => {
    const text = block.kind === 'item' ? plainText(textOf(block)) : '';
    const [flag] = flagsIn(text);
    if (flag?.start !== 0) return [];
    const description = text.slice(flag.end).replace(/^[\s:\p{Pd}]+/u, '');
    return [{ ...flag.parameter, ...readFacts(description).facts, description, origin: 'model' as const }];
  });
}
