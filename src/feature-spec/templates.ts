import contents from '../../templates/feature-spec?folder';
import { untrusted } from '../agents/untrusted.ts';
import type { Finding } from '../plan/finding.ts';
import { templateFolder } from '../templating/template-folder.ts';

export const templates = templateFolder(contents, { untrusted });

export function listFindings(findings: readonly Finding[]): string {
  return findings.map(({ file, line, message }) => `${file}:${line}: ${message}`).join('\n');
}

/** A path as the target of a Markdown link. */
export function linkTarget(path: string): string {
  return path.replace(/[ ()<>]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
