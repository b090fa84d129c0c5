import type { Row } from '../../documents/table.ts';
import type { Facts, Field, Parameter } from './command.ts';
import { choicesIn, readFacts, unquoted } from './facts.ts';
import { argumentsAt, flagsIn, newParameter } from './usage.ts';
import { SECRET_NAME } from './vocabulary.ts';

const NAME =
  /^(?:(?:long|option|flag|argument|arg|parameter|param|field|column|attribute|key|configkey|setting|property|variable|input|positional)s?(?:name|flag|form|option)?|name|argumentoption|optionflag)$/;
const DESCRIPTION = /^(?:desc|help|purpose|meaning|note|summary|detail)/;
const YES = /^(?:y|true|required|mandatory|✓|✔|✅|x$)/i;
const NO_DEFAULT = /^\(?(?:none|null|undefined|unset|empty|required|no default|\[\]|)\)?$/i;

export function nameIn(row: Row): string {
  return row.under(NAME) || (row.cells[0] ?? '');
}

export function descriptionIn(row: Row): string {
  return row.under(DESCRIPTION);
}

/** `section` is what the table's heading says its rows are. */
export function parameterIn(row: Row, section: Parameter['kind'] | undefined): Parameter {
  const name = nameIn(row);
  const flag = flagsIn(name)[0] ?? flagsIn(row.under(/flags?$|^(?:long|syntax|usage|cli)/))[0];
  const written = flag?.parameter ?? (/^[<[]/.test(name) ? argumentsAt(` ${name}`, 0)[0]?.parameter : undefined);
  const saysArgument =
    /arg|positional/i.test(row.under(/^(?:kind|category|position)/)) || row.under(/^(?:argument|arg|positional)s?$/);
  const kind = saysArgument ? 'argument' : (section ?? 'option');
  const short = /^-?([a-zA-Z])$/.exec(row.under(/^(?:short|alias|abbr)/))?.[1];
  return {
    ...(written ?? newParameter(kind, name, 'model')),
    ...(name.includes('...') && { variadic: true }),
    ...(short && { short }),
    ...factsIn(row),
    ...(row.under(/^prompt/).length > 3 && { prompt: row.under(/^prompt/) }),
    description: descriptionIn(row),
    origin: 'model',
  };
}

export function fieldIn(row: Row): Field {
  const name = nameIn(row);
  const { type = 'string', variadic, required, choices, default: value } = factsIn(row);
  const written = row.under(/type$/);
  const constraints = row.under(/^constraint/);
  const special = /date|time/i.test(written)
    ? 'date'
    : /object|json|record|map/i.test(written) && !choices
      ? 'object'
      : type;
  return {
    name,
    type: variadic ? 'list' : special,
    description: descriptionIn(row) || constraints,
    required: required ?? (/^(?:no?|false)\b/i.test(row.under(/^null/)) || /not null/i.test(constraints)),
    ...(choices && { choices }),
    ...(value !== undefined && !SECRET_NAME.test(name) && { default: value }),
    ...(/(?<!non-?|not )unique/i.test(constraints) && { unique: true }),
  };
}

function factsIn(row: Row): Facts {
  const written = row.under(/type$/);
  const rules = row.under(/^(?:constraint|validation|rule|range)/);
  const facts = { ...readFacts(descriptionIn(row)).facts, ...readFacts(rules).facts };
  const listed = row.under(/^(?:choices|(?:allowed|valid|possible|accepted)(?:values)?|values|enum)$/);
  const inType = /^(?:enum|choice|one of)\W+(.+?)[)\]>]?$/i.exec(written)?.[1] ?? (/\|/.test(written) ? written : '');
  const choices = choicesIn(listed || inType).filter(
    (choice) => !/^(?:string|number|boolean|null|undefined)$/.test(choice),
  );
  if (choices.length > 1) facts.choices = choices;
  else Object.assign(facts, readFacts(listed).facts);
  if (/^(?:bool|flag|switch)/i.test(written)) facts.type = 'boolean';
  else if (/^(?:int|long|count|port)/i.test(written)) facts.type = 'integer';
  else if (/^(?:num|float|decimal|double|real)/i.test(written)) facts.type ??= 'number';
  else if (written) facts.type = 'string';
  if (/\[\]|array|list|variadic|\.\.\./i.test(written) && !inType) facts.variadic = true;
  const [required, optional] = [row.under(/^(?:req|mandatory|isrequired)/), row.under(/^optional/)];
  if (required || optional)
    facts.required = required ? YES.test(required) && !/\b(?:if|when|unless)\b/.test(required) : !YES.test(optional);
  const value = row.under(/^default/);
  if (!NO_DEFAULT.test(value)) facts.default = unquoted(value);
  const env = /^\$?([A-Z][A-Z\d_]+)$/.exec(row.under(/^env/))?.[1];
  return env ? { ...facts, env } : facts;
}
