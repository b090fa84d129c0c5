import { labelOf, Namer } from '../names.ts';
import { type Action, labelOfParameter, type Parameter, type ValueType } from './command.ts';
import { COUNTS, GLOBAL_OPTIONS, lastPart, SECRET_NAME, SWITCHES, TEXTS } from './vocabulary.ts';

const TRUTH = /^(?:true|on|yes|enabled)$/i;
const FALSEHOOD = /^(?:false|off|no|disabled)$/i;
const NUMERIC = /^-?\d+(?:\.\d+)?$/;

/** Gives each parameter a type, and resolves what Commander or JavaScript would trip over. */
export function settleParameters(action: Action): void {
  const { notes } = action;
  for (const parameter of action.parameters) settleValue(parameter, notes);
  const options = action.parameters.filter((each) => each.kind === 'option' && !isGlobal(each));
  const positionals = action.parameters.filter(({ kind }) => kind === 'argument');

  // Each value is a property of one object, beside the global options and what every object inherits.
  const names = new Namer(['help', 'json', 'verbose', 'constructor', 'to-string', 'value-of']);
  for (const parameter of [...options, ...positionals]) {
    if (GLOBAL_OPTIONS.has(parameter.name) && parameter.name !== 'help' && parameter.type === 'boolean') continue;
    const name = names.claim(parameter.name, `${parameter.name}-value`);
    if (name !== parameter.name)
      notes.push(
        `${labelOfParameter(parameter)} is taken, so it is called ${labelOfParameter({ ...parameter, name })}.`,
      );
    parameter.name = name;
  }
  const shorts = new Map<string, string>();
  for (const option of options) {
    const owner = shorts.get(option.short ?? '');
    if (owner) {
      if (option.origin !== 'inferred')
        notes.push(`-${option.short} belongs to --${owner}, so --${option.name} has no short form.`);
      option.short = undefined;
    } else if (option.short) shorts.set(option.short, option.name);
  }
  for (const [index, argument] of positionals.entries()) {
    if (!argument.variadic || index === positionals.length - 1) continue;
    argument.variadic = false;
    notes.push(`Only the last argument can repeat, so <${argument.name}> takes one value.`);
  }
  action.parameters = [...positionals, ...options];
}

/** A global option is declared by the command only to give it a short form. */
function isGlobal({ name, type, short }: Parameter): boolean {
  return GLOBAL_OPTIONS.has(name) && type === 'boolean' && (!short || name === 'help' || name === 'version');
}

function settleValue(parameter: Parameter, notes: string[]): void {
  const label = labelOfParameter(parameter);
  if (parameter.choices?.every((choice) => /^(?:true|false)$/i.test(choice))) parameter.choices = undefined;
  const type = typeOf(parameter);
  const isGuess =
    !parameter.type &&
    type === 'boolean' &&
    parameter.default === undefined &&
    !SWITCHES.has(parameter.name) &&
    !parameter.name.startsWith('no-');
  if (isGuess) notes.push(`Nothing gives ${label} a value, so it is taken to be a switch.`);
  parameter.type = type;
  parameter.description ||= labelOf(parameter.name.replaceAll('-', ' '));
  if (type !== 'string') parameter.maxLength = undefined;
  if (type === 'string' || type === 'boolean') Object.assign(parameter, { min: undefined, max: undefined });
  if (type === 'boolean') {
    const value = TRUTH.test(parameter.default ?? '') && !parameter.name.startsWith('no-') ? 'true' : undefined;
    Object.assign(parameter, {
      default: value,
      required: false,
      variadic: false,
      choices: undefined,
      placeholder: undefined,
    });
    return;
  }
  const written = parameter.default;
  if (written !== undefined) {
    parameter.default = SECRET_NAME.test(parameter.name) ? undefined : defaultOf(parameter, written);
    if (parameter.default === undefined) {
      const what = SECRET_NAME.test(parameter.name)
        ? 'is left out, since it may be a secret'
        : `("${written}") is no literal value of its type, so the service must apply it`;
      notes.push(`The default of ${label} ${what}.`);
    }
  }
  parameter.required = written === undefined && (parameter.required ?? parameter.kind === 'argument');
}

function defaultOf({ type, choices, name }: Parameter, written: string): string | undefined {
  if (choices) return choices.find((choice) => choice.toLowerCase() === written.toLowerCase());
  if (type !== 'string')
    return NUMERIC.test(written) && (type === 'number' || !written.includes('.')) ? String(Number(written)) : undefined;
  if (/^(?:cwd|(?:the )?current (?:working )?dir\w*|process\.cwd\(\))$/i.test(written)) return '.';
  const isProse = /^\(|^(?:from|the|current|same as) |^(?:today|now)$/i.test(written) && !/message|title/.test(name);
  return isProse ? undefined : written;
}

function typeOf(parameter: Parameter): ValueType {
  const { kind, name, type, placeholder, choices, default: value, min, max, maxLength } = parameter;
  if (kind === 'option' && name.startsWith('no-')) return 'boolean';
  if (choices) return 'string';
  if (type) return type === 'boolean' && kind === 'argument' ? 'string' : type;
  if (kind === 'option' && !placeholder && SWITCHES.has(name)) return 'boolean';
  if (value !== undefined && (TRUTH.test(value) || FALSEHOOD.test(value)) && kind === 'option' && !placeholder)
    return 'boolean';
  const numbers = [value, min, max].filter((each) => each !== undefined).map(String);
  if (
    numbers.length > 0 &&
    numbers.every((each) => NUMERIC.test(each)) &&
    name !== 'version' &&
    (value !== undefined || !TEXTS.has(lastPart(name)))
  )
    return numbers.some((each) => each.includes('.')) ? 'number' : 'integer';
  const word = lastPart(placeholder ?? name);
  if (
    value === undefined &&
    (COUNTS.has(word) || /^(?:max|min)-/.test(name)) &&
    !(kind === 'argument' && word === 'number')
  )
    return 'integer';
  const takesValue =
    kind === 'argument' ||
    placeholder ||
    value !== undefined ||
    maxLength ||
    (TEXTS.has(word) && !/^(?:skip|show|with|by|ignore)-/.test(name));
  return takesValue ? 'string' : 'boolean';
}
