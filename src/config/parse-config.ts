import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document as YamlDocument } from 'yaml';
import type * as z from 'zod';
import { type Finding, finding, type Place, Refusal, topOf } from '../plan/finding.ts';
import { quoted } from '../text/phrases.ts';
import type { LoadedConfig } from './config.ts';
import { CONFIG_PATH, configSchema } from './schema.ts';

export function parseConfig(text: string): LoadedConfig {
  const lineCounter = new LineCounter();
  const yaml = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const placeAt = (offset: number): Place => ({ file: CONFIG_PATH, line: lineCounter.linePos(offset).line || 1 });
  const placeOf = (path: readonly PropertyKey[]): Place => placeAt(offsetOf(yaml, path));
  const [syntaxError] = yaml.errors;
  if (syntaxError) throw new Refusal(invalid(placeAt(syntaxError.pos[0]), adviceOn(syntaxError)));
  const result = configSchema.safeParse(settingsIn(yaml));
  if (result.success) return { ...result.data, placeOf };
  throw new Refusal(...result.error.issues.flatMap((issue) => explain(issue, placeOf)));
}

function settingsIn(yaml: YamlDocument): unknown {
  try {
    // A key with nothing below it, such as one whose entries are commented out, is as good as absent.
    return yaml.toJS({ reviver: (_key, value) => value ?? undefined }) ?? {};
  } catch (error) {
    throw new Refusal(invalid(topOf(CONFIG_PATH), adviceOn(error as Error)));
  }
}

function adviceOn({ message }: Error): string {
  const problem = message.startsWith('Maximum call stack') ? 'This nests too deep, or contains itself' : message;
  return `${problem}. Correct the YAML.`;
}

function explain(issue: z.core.$ZodIssue, placeOf: LoadedConfig['placeOf']): Finding[] {
  const wayOut = "Reqwright's docs/configuration.md lists the settings.";
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) =>
      invalid(placeOf([...issue.path, key]), `There is no setting ${quoted(key)} here. ${wayOut}`),
    );
  }
  const setting = issue.path.join('.') || 'The file';
  return [invalid(placeOf(issue.path), `${setting}: ${issue.message.replace(/^Invalid \w+: /, '')}. ${wayOut}`)];
}

function offsetOf(yaml: YamlDocument, path: readonly PropertyKey[]): number {
  if (path.length === 0) return 0;
  const parent = yaml.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
    : yaml.getIn(path, true);
  return (isNode(node) && node.range?.[0]) || offsetOf(yaml, path.slice(0, -1));
}

function invalid(place: Place, message: string): Finding {
  return finding('INVALID_CONFIG', place, message);
}
