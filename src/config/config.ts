import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document as YamlDocument } from 'yaml';
import type * as z from 'zod';
import { type Finding, finding, type Place, Refusal, topOf } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { decode } from '../text/encoding.ts';
import { quoted } from '../text/phrases.ts';
import { CONFIG_PATH, type Config, configSchema } from './schema.ts';

// The YAML parser compares every key with every other.
const MAX_BYTES = 100_000;

export interface LoadedConfig extends Config {
  placeOf(path: readonly PropertyKey[]): Place;
}

export async function loadConfig(snapshot: Snapshot): Promise<LoadedConfig> {
  const location = await snapshot.locate(CONFIG_PATH);
  if (location.kind === 'missing') return parseConfig('');
  const bytes = location.kind === 'file' ? await snapshot.read(location, MAX_BYTES) : undefined;
  const text = bytes && decode(bytes)?.text;
  if (text === undefined) {
    throw new Refusal(invalid(topOf(CONFIG_PATH), 'This must be a text file of at most 100 kB inside the repository.'));
  }
  return parseConfig(text);
}

export function parseConfig(text: string): LoadedConfig {
  const lineCounter = new LineCounter();
  const yaml = parseDocument(text, { lineCounter, prettyErrors: false });
  const placeAt = (offset: number): Place => ({ file: CONFIG_PATH, line: lineCounter.linePos(offset).line || 1 });
  const placeOf = (path: readonly PropertyKey[]): Place => placeAt(offsetOf(yaml, path));
  const [syntaxError] = yaml.errors;
  if (syntaxError) throw new Refusal(invalid(placeAt(syntaxError.pos[0]), `${syntaxError.message}. Correct the YAML.`));
  const result = configSchema.safeParse(settingsIn(yaml));
  if (result.success) return { ...result.data, placeOf };
  throw new Refusal(...result.error.issues.flatMap((issue) => explain(issue, placeOf)));
}

function settingsIn(yaml: YamlDocument): unknown {
  try {
    // A key with nothing below it, such as one whose entries are commented out, is as good as absent.
    return yaml.toJS({ reviver: (_key, value) => value ?? undefined }) ?? {};
  } catch (error) {
    throw new Refusal(invalid(topOf(CONFIG_PATH), `${(error as Error).message}. Correct the YAML.`));
  }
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
