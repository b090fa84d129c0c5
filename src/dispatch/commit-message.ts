import type { Task } from '../tasks/task.ts';
import { truncate } from '../text/phrases.ts';
import { isTestFile } from '../verification/weakened-tests.ts';
import { templates } from './templates.ts';

const DOCUMENT_LABEL =
  /^(?:task |implementation )?(?:plan|spec(?:ification)?)\s*(?::|for\b|[-–—])\s*|\s*[:–—-]?\s+(?:(?:task|implementation) plan|specification)$/gi;
const CONVENTIONAL = /^(?:feat|fix|docs|test|refactor|perf|build|ci|chore)(?:\([\w-]+\))?!?: /;
const SUBJECT_LENGTH = 72;

/** In the form of Conventional Commits. */
export function commitMessage(title: string, tasks: readonly Pick<Task, 'title'>[], paths: readonly string[]): string {
  const name =
    title.replace(/\s+/g, ' ').replace(DOCUMENT_LABEL, '').replace(/\.$/, '').trim() ||
    (tasks[0]?.title ?? 'run the plan');
  const words = name.replace(/^fix:? /i, '').replace(/^[A-Z](?=[a-z]*\b)/, (letter) => letter.toLowerCase());
  const subject = CONVENTIONAL.test(name) ? name : `${typeOf(name, paths)}: ${words}`;
  return templates.render('commit-message.txt', { subject: truncate(subject, SUBJECT_LENGTH), tasks });
}

function typeOf(name: string, paths: readonly string[]): string {
  const code = paths.filter((path) => !path.endsWith('.md'));
  if (/^(?:fix|bug|repair|correct)\b/i.test(name)) return 'fix';
  if (/^(?:refactor|rename|extract|simplify)\b/i.test(name)) return 'refactor';
  if (code.length === 0) return paths.length > 0 ? 'docs' : 'feat';
  return code.every(isTestFile) ? 'test' : 'feat';
}
