import type { Action } from '../../blueprint/cli/command.ts';
import { isNormative } from '../../blueprint/cli/statements.ts';
import { DAEMON_GROUPS } from '../../blueprint/cli/vocabulary.ts';
import { allTextsOf } from '../../blueprint/intent-text.ts';
import type { Namer } from '../../blueprint/names.ts';
import type { Intent } from '../../blueprint/requirement.ts';
import { truncate } from '../../text/phrases.ts';
import type { Selection } from './components.ts';
import { type FieldView, fieldViews } from './field-view.ts';
import { type ParameterView, parameterView } from './parameter-view.ts';
import { docComment, literal, memberName, propertyOf, typeName } from './source-text.ts';
import { type StandardAction, standardActionOf } from './standard-actions.ts';

export interface ActionView extends Omit<Action, 'parameters' | 'output' | 'polling'> {
  command: string;
  usage: string;
  /** The start of its Commander chain. */
  opening: string;
  method: string;
  type: string;
  parameters: ParameterView[];
  properties: ParameterView[];
  questions: ParameterView[];
  confirmation?: string;
  dryRun?: string;
  isList: boolean;
  isMessage: boolean;
  fields: FieldView[];
  sample: string;
  /** The input property that picks the output format. */
  format?: string;
  polling?: { flag?: string; interval: string; timeout: string; summary: string };
  batch?: { concurrency: string; bail: string; resume: boolean; resumeFlag?: string; keys: string[] };
  standard?: StandardAction;
  /** What its method has yet to do. */
  open: Intent[];
  doc: string;
  /** The titles of the tests that are left to write. */
  cases: string[];
  /** The arguments of `CliError.notImplemented`. */
  pending: string;
}

export interface ActionContext {
  binary: string;
  version: string;
  on: Selection;
  /** The commands that have subcommands. */
  groups: ReadonlySet<string>;
  methods: Namer;
}

const PRINTABLE = /^(?:json|ya?ml|csv|table|text|plain)$/i;
const RESUMES = /\bresum|checkpoint|already[ -]processed/i;
const DEFAULTS = { interval: 2, timeout: 600, concurrency: 4 };

export function actionView(written: Action, { binary, version, on, groups, methods }: ActionContext): ActionView {
  const isConfig = /^(?:config|configuration|settings)$/.test(written.path[0] ?? '') && on['user-config'];
  const isDaemon = DAEMON_GROUPS.has(written.path[0] ?? '') && on.daemon;
  const { action, standard } = standardActionOf(written, isConfig ? 'config' : isDaemon ? 'daemon' : undefined);
  const { path, output } = action;
  const command = path.join(' ');
  const parameters = action.parameters.map((each) => parameterView(each, action.parameters, on.prompts));
  const input = (name: RegExp, ...types: string[]): ParameterView | undefined =>
    parameters.find(
      (each) => each.kind === 'option' && name.test(each.name) && !each.variadic && types.includes(each.type ?? ''),
    );
  const numberFrom = (name: RegExp, fallback: number): string => {
    const found = input(name, 'integer', 'number');
    if (!found) return String(fallback);
    return found.required || found.default !== undefined
      ? `input.${found.property}`
      : `input.${found.property} ?? ${fallback}`;
  };
  const flag = (name: RegExp): string | undefined => input(name, 'boolean')?.property;

  const waits = on.polling && !standard ? action.polling : undefined;
  const { interval = DEFAULTS.interval, timeout = DEFAULTS.timeout } = waits ?? {};
  const isBatch = on['inline-batch'] && action.isBatch && !standard;
  const [bail, carryOn] = [
    flag(/^(?:bail|fail-fast|stop-on-error)$/),
    flag(/^(?:continue-on-(?:error|failure)|skip-errors|keep-going)$/),
  ];
  const hasMessage = output.fields.length === 0 && !output.isList;
  const fields = fieldViews(
    hasMessage
      ? [{ name: 'message', type: 'string', required: true, description: 'One sentence that says what was done' }]
      : output.fields,
  );
  const row = Object.fromEntries(fields.map(({ property, sample }) => [property, sample]));
  const data = isBatch
    ? { total: 0, succeeded: 0, skipped: 0, failures: [{ item: '<item>', message: '<reason>' }] }
    : output.isList
      ? [row]
      : row;
  const format = input(/^(?:format|output|output-format)$/, 'string');
  const open = action.requirements.filter(
    (intent) =>
      isNormative(intent) && !action.declared.includes(intent.key) && !(standard && intent.category === 'story'),
  );
  const isGroup = groups.has(command);
  const parents = (isGroup ? path : path.slice(0, -1)).map(literal).join(', ');
  return {
    ...action,
    command,
    usage: [binary, command, ...parameters.flatMap(usageOf), '[options]'].join(' '),
    opening: `${parents ? `group(program, ${parents})` : 'program'}${isGroup ? '' : `\n    .command(${literal(path.at(-1) ?? '')})`}`,
    method: methods.claim(memberName(path.at(-1) ?? '')),
    type: typeName(command),
    parameters,
    properties: parameters.filter(
      ({ name, property }) =>
        property === propertyOf(name) || !parameters.some((other) => other.name === name.slice(3)),
    ),
    questions: parameters.filter(({ question }) => question),
    confirmation: action.confirmedBy && flag(new RegExp(`^${action.confirmedBy}$`)),
    dryRun: flag(/^dry-run$/),
    isList: output.isList,
    isMessage: hasMessage,
    fields,
    sample: JSON.stringify({ version, success: true, data }, null, 2),
    format:
      !isBatch &&
      !/^(?:export|convert|generate|build|import)$/.test(path.at(-1) ?? '') &&
      format?.choices?.every((choice) => PRINTABLE.test(choice))
        ? format.property
        : undefined,
    polling: waits && {
      flag: waits.flag && flag(new RegExp(`^${waits.flag}$`)),
      interval: numberFrom(/^(?:poll-)?interval$/, interval),
      timeout: numberFrom(/^timeout$/, timeout),
      summary: `every ${input(/^(?:poll-)?interval$/, 'integer', 'number')?.label ?? interval} seconds, for at most ${input(/^timeout$/, 'integer', 'number')?.label ?? timeout} seconds`,
    },
    batch: isBatch
      ? {
          concurrency: numberFrom(/^(?:concurrency|parallel|jobs|workers)$/, DEFAULTS.concurrency),
          bail: bail ? `input.${bail}` : carryOn ? `!input.${carryOn}` : 'false',
          resume:
            on['local-database'] &&
            (flag(/^resume$/) !== undefined || RESUMES.test(action.requirements.flatMap(allTextsOf).join(' '))),
          resumeFlag: flag(/^resume$/),
          keys: parameters.flatMap(({ kind, property }) => (kind === 'argument' ? property : [])),
        }
      : undefined,
    standard,
    open,
    doc: docComment([`${action.description}.`, ...open.map(quotationOf)], '  '),
    cases: [...open, ...action.requirements.filter(({ category }) => category === 'test')].map((intent) =>
      truncate(quotationOf(intent), 160),
    ),
    pending: `${literal(command)}, [${open
      .flatMap(({ id }) => id ?? [])
      .map(literal)
      .join(', ')}]`,
  };
}

function quotationOf(intent: Intent): string {
  return `[${intent.id ?? 'No ID yet'}] ${allTextsOf(intent).join(' • ')}`;
}

function usageOf({ kind, required, syntax }: ParameterView): string[] {
  return kind === 'argument' ? [syntax] : required ? [syntax.replace(/^-\w, /, '')] : [];
}
