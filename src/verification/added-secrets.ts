import { type Finding, finding, topOf } from '../plan/finding.ts';
import { secretIn } from '../process/secrets.ts';
import { isSecretFile } from '../snapshot/snapshot.ts';
import { addedLines, type Edit } from './edit.ts';
import { isTestFile } from './weakened-tests.ts';

const SAMPLE_FILE = /\.(?:example|sample|template|dist)$/i;
const ASSIGNED_SECRET =
  /(?:password|passwd|secret|api_?key|access_?key|token)["']?\s{0,4}[:=]\s{0,4}["']([\w+/=!@#%^&*-]{16,200})["']/i;
const PLACEHOLDER = /example|sample|dummy|fake|test|change|your|xxxx|placeholder/i;

/** The findings never quote the secret. */
export function addedSecrets(edits: readonly Edit[], env: NodeJS.ProcessEnv): Finding[] {
  const wayOut = 'Remove it, and read the value from the environment.';
  return edits.flatMap((edit) => {
    const { path, before } = edit;
    if (!before && isSecretFile(path) && !SAMPLE_FILE.test(path))
      return [finding('SECRET_ADDED', topOf(path), `This is a file of secrets. ${wayOut}`)];
    for (const { text, line } of addedLines(edit)) {
      const kind = secretIn(text, env) ?? (!isTestFile(path) && assignsSecret(text) && 'a hard-coded credential');
      if (kind) return [finding('SECRET_ADDED', { file: path, line }, `This line holds ${kind}. ${wayOut}`)];
    }
    return [];
  });
}

function assignsSecret(line: string): boolean {
  const value = ASSIGNED_SECRET.exec(line)?.[1] ?? '';
  return /\d/.test(value) && /[a-z]/i.test(value) && !PLACEHOLDER.test(value);
}
