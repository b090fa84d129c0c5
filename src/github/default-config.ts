import type { LoadedConfig } from '../config/config.ts';
import { parseConfig } from '../config/parse-config.ts';
import { CONFIG_PATH } from '../config/schema.ts';
import { decode } from '../text/encoding.ts';
import type { GitObjects } from './objects.ts';

/** The configuration on the default branch, which no pull request or agent can change. */
export async function readDefaultConfig(objects: GitObjects): Promise<LoadedConfig> {
  const bytes = await objects.readFile(CONFIG_PATH);
  return parseConfig((bytes && decode(bytes)?.text) ?? '');
}
