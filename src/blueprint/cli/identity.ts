import { plainText } from '../../markdown/inline.ts';
import { textOf } from '../../markdown/outline.ts';
import type { ApplicationWithPrd } from '../../project/project.ts';
import { withoutNumberPrefix } from '../../text/names.ts';
import { slugOf } from '../names.ts';
import type { CliBlueprint } from './command.ts';

const BINARY =
  /\b(?:(?:binary|bin|executable|command|cli)(?: name)?\s*:|(?:binary|executable|command) (?:name is|is (?:called|named))|(?:invoked|run|installed) as) ([a-z][a-z\d-]*)(?=$|[.,;)]| \()/i;
const PACKAGE =
  /\bpackage(?: name)?\s*(?::|is) ((?:@[a-z\d][\w.-]*\/)?[a-z\d][a-z\d._-]*[a-z\d])(?=$|[.,;)]| \()|(?<![\w.])(?:as|under) (@[a-z\d][\w.-]*\/[a-z\d][a-z\d._-]*[a-z\d])/i;
const LABELLED = /^(?:\||\[todo|[\w ]{1,20}:)/i;

/** The tool's names: those that CLAUDE.md states, or else the application's own in kebab-case. */
export function identityOf({
  name,
  component,
}: ApplicationWithPrd): Pick<CliBlueprint, 'name' | 'description' | 'binary' | 'packageName'> {
  const lines =
    component?.body.map((block) => plainText(textOf(block))).filter((text) => text && !text.includes('~~')) ?? [];
  const stated = (pattern: RegExp): string | undefined =>
    lines
      .map((line) => pattern.exec(line)?.slice(1).find(Boolean))
      .find(Boolean)
      ?.toLowerCase();
  const slug = slugOf(withoutNumberPrefix(name), 'cli');
  const packageName = stated(PACKAGE) ?? slug;
  const description =
    lines.find((line) => !LABELLED.test(line)) ??
    lines.map((line) => /^description: (.+)/i.exec(line)?.[1]).find(Boolean);
  return {
    name,
    description: description ?? name,
    binary: stated(BINARY) ?? slugOf(packageName.replace(/^@.*\//, ''), 'cli'),
    packageName,
  };
}
