import { finding, type Place, Refusal, topOf } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { decode } from '../text/encoding.ts';
import { CONFIG_PATH, type Config, configSchema } from './schema.ts';

// The YAML parser compares every key with every other.
const MAX_BYTES = 100_000;

export interface LoadedConfig extends Config {
  placeOf(path: readonly PropertyKey[]): Place;
}

export async function loadConfig(snapshot: Snapshot): Promise<LoadedConfig> {
  const location = await snapshot.locate(CONFIG_PATH);
  if (location.kind === 'missing') return { ...configSchema.parse({}), placeOf: () => topOf(CONFIG_PATH) };
  const bytes = location.kind === 'file' ? await snapshot.read(location, MAX_BYTES) : undefined;
  const text = bytes && decode(bytes)?.text;
  if (text === undefined) {
    throw new Refusal(
      finding(
        'INVALID_CONFIG',
        topOf(CONFIG_PATH),
        'This must be a text file of at most 100 kB inside the repository.',
      ),
    );
  }
  // Most projects have no file, and need no YAML parser.
  return (await import('./parse-config.ts')).parseConfig(text);
}
