import contents from '../../../templates/specification/spring?folder';
import { escapeMarkdown } from '../../markdown/escape.ts';
import { templateFolder } from '../../templating/template-folder.ts';
import { javaComment, javaString, jteString, jteText } from './escape.ts';
import type { Access } from './plan.ts';

const FENCE_OR_SECTION = /^(`{3,}).*\n[\s\S]*?^\1$|^## (.+)$/gm;

const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

export const templates = templateFolder(contents, {
  java: javaString,
  jte: jteString,
  html: jteText,
  /** Takes the depth of indentation, then the parts of the text. */
  remark: (depth: number, ...parts: unknown[]) => javaComment(parts.slice(0, -1).join(''), '    '.repeat(depth)),
  /** Spring's placeholder with a default, whose braces Handlebars would take for its own. */
  variable: (name: string, ...parts: unknown[]) => `\${${name}:${parts.slice(0, -1).join('')}}`,
  or: (...values: unknown[]) => values.slice(0, -1).some(isSet),
  and: (...values: unknown[]) => values.slice(0, -1).every(isSet),
  not: (value: unknown) => !isSet(value),
  concat: (...parts: unknown[]) => parts.slice(0, -1).join(''),
  list: (items: string[] = []) => items.map(escapeMarkdown).join(', ') || '-',
  codes: (items: string[] = []) => items.map((item) => `\`${item}\``).join(', ') || '-',
  /** A route as a Java expression, given one for the ID in it. */
  url: (route: string, id: string) => `"${route.replace(/\{\w+\}/, `" + ${id} + "`)}"`.replace(/ \+ ""$/, ''),
  dotted: (path: string) => path.replaceAll('/', '.'),
  preAuthorize: ({ isPublic, roles }: Access) => {
    if (isPublic) return 'permitAll()';
    if (roles.length === 0) return 'isAuthenticated()';
    return `${roles.length > 1 ? 'hasAnyRole' : 'hasRole'}(${roles.map((role) => `'${role}'`).join(', ')})`;
  },
  audience: ({ isPublic, roles }: Access) =>
    isPublic ? 'Audience.EVERYONE' : `Audience.of(${roles.map(javaString).join(', ')})`,
  who: ({ isPublic, roles }: Access) => (isPublic ? 'Everyone' : roles.join(', ') || 'Anyone signed in'),
});

/** Numbers the `##` sections that are present, and lists them in place of the `<!-- contents -->` line. */
export function finishDocument(text: string): string {
  const titles: string[] = [];
  const numbered = text.replace(FENCE_OR_SECTION, (match, fence?: string, title?: string) =>
    fence ? match : `## ${titles.push(title ?? '')}. ${title}`,
  );
  const contents = titles.map((title, index) => {
    const anchor = title.toLowerCase().replace(/[^\w -]/g, '');
    return `${index + 1}. [${title}](#${index + 1}-${anchor.replaceAll(' ', '-')})`;
  });
  const whole = numbered.replace(/^<!-- contents -->$/m, `**Contents**\n\n${contents.join('\n')}`);
  return `${whole.replace(/\n{3,}/g, '\n\n').trimEnd()}\n`;
}
