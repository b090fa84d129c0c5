import { labelOfParameter, type Parameter } from '../../blueprint/cli/command.ts';
import { SECRET_NAME } from '../../blueprint/cli/vocabulary.ts';
import { parseId } from '../../documents/ids.ts';
import { literal, propertyOf } from './source-text.ts';

export interface ParameterView extends Parameter {
  label: string;
  property: string;
  /** As `--help` shows it. */
  syntax: string;
  /** Its link in the Commander chain. */
  declaration: string;
  schema: string;
  rules: string[];
  source: string;
  /** The call that asks for it, when prompts are on. */
  question?: string;
}

const ORIGINS: Record<Parameter['origin'], string> = { model: 'Model', stated: '', inferred: 'Inferred' };

/** `siblings` are the other parameters of its command. */
export function parameterView(parameter: Parameter, siblings: readonly Parameter[], canPrompt: boolean): ParameterView {
  const { kind, name, short, choices, min, max, maxLength, variadic, env } = parameter;
  const isAskable = (each: Parameter): boolean => canPrompt && each.prompt !== undefined && !each.variadic;
  // Commander wants no required argument after an optional one, so the schema requires those.
  const followsOptional = siblings
    .slice(0, siblings.indexOf(parameter))
    .some((each) => kind === 'argument' && (!each.required || isAskable(each)));
  const isMandatory = Boolean(parameter.required) && !isAskable(parameter) && !followsOptional;
  const value = `${kind === 'option' ? (parameter.placeholder ?? name) : name}${variadic ? '...' : ''}`;
  const flags = `${short ? `-${short}, ` : ''}--${name}${parameter.type === 'boolean' ? '' : ` <${value}>`}`;
  const syntax = kind === 'option' ? flags : isMandatory ? `<${value}>` : `[${value}]`;
  const modifiers = [
    choices && `.choices([${choices.map(literal).join(', ')}])`,
    parameter.default !== undefined && !isAskable(parameter) && `.default(${defaultOf(parameter)})`,
    kind === 'option' && env && `.env(${literal(env)})`,
    kind === 'option' && isMandatory && '.makeOptionMandatory()',
  ].filter(Boolean);
  const words = `${literal(syntax)}, ${literal(parameter.description)}`;
  const builder = kind === 'option' ? 'Option' : 'Argument';
  const rules = [
    choices && `one of ${choices.join(', ')}`,
    min !== undefined && `at least ${min}`,
    max !== undefined && `at most ${max}`,
    maxLength && `at most ${maxLength} characters`,
    isNegation(parameter) && 'the property is false when it is given',
    variadic && 'several values',
    kind === 'option' && env && `else read from ${env}`,
  ];
  return {
    ...parameter,
    label: labelOfParameter(parameter),
    property: propertyOf(isNegation(parameter) ? name.slice('no-'.length) : name),
    syntax,
    declaration:
      modifiers.length > 0 ? `.add${builder}(new ${builder}(${words})${modifiers.join('')})` : `.${kind}(${words})`,
    schema: schemaOf(parameter),
    rules: rules.filter((rule) => typeof rule === 'string'),
    source:
      [ORIGINS[parameter.origin], ...parameter.sources.filter((key) => parseId(key))].filter(Boolean).join(', ') ||
      'PRD',
    question: isAskable(parameter) ? questionOf(parameter) : undefined,
  };
}

function isNegation({ kind, name }: Parameter): boolean {
  return kind === 'option' && name.startsWith('no-');
}

function defaultOf({ type, variadic, default: value = '' }: Parameter): string {
  const one = type === 'string' ? literal(value) : value;
  return variadic ? `[${one}]` : one;
}

function schemaOf(parameter: Parameter): string {
  const { type, choices, min, max, maxLength, variadic, required } = parameter;
  if (type === 'boolean') return `z.boolean().default(${isNegation(parameter) || parameter.default === 'true'})`;
  const bounds = `${min === undefined ? '' : `.min(${min})`}${max === undefined ? '' : `.max(${max})`}`;
  const text = `z.string()${required ? '.min(1)' : ''}${maxLength ? `.max(${maxLength})` : ''}`;
  const scalar = type === 'string' ? text : `z.coerce.number()${type === 'integer' ? '.int()' : ''}${bounds}`;
  const one = choices ? `z.enum([${choices.map(literal).join(', ')}])` : scalar;
  const whole = variadic ? `z.array(${one})${required ? '.min(1)' : ''}` : one;
  if (parameter.default !== undefined) return `${whole}.default(${defaultOf(parameter)})`;
  if (required) return whole;
  return variadic ? `${whole}.default([])` : `${whole}.optional()`;
}

function questionOf({ name, type, prompt = '', choices, default: value }: Parameter): string {
  const message = literal(prompt);
  const preset = value === undefined ? '' : `, ${literal(value)}`;
  if (type === 'boolean') return `ask.confirm(${message}, ${value === 'true'})`;
  if (choices) return `ask.choice(${message}, [${choices.map(literal).join(', ')}]${preset})`;
  return SECRET_NAME.test(name) ? `ask.secret(${message})` : `ask.text(${message}${preset})`;
}
