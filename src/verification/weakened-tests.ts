import { posix } from 'node:path';
import { type Finding, finding, type Place, topOf } from '../plan/finding.ts';
import type { Task } from '../tasks/task.ts';
import { listingsOf } from './card-files.ts';
import { addedLines, type Edit, textOf } from './edit.ts';

const TEST_FILE =
  /(?:^|\/)(?:tests?|specs?|__tests__)\/|[._-](?:test|spec)\.\w+$|(?:^|\/)test(?:_[^/]+)?\.\w+$|Tests?\.\w+$/;
const TEST_CASE =
  /^[ \t]*(?:(?:await )?(?:x?it|x?test|fit)(?:\.\w+)*\s?[('"`]|(?:async )?def test|func Test|@(?:Parameterized)?Test\b|#\[(?:\w+::)?test\b|\[(?:Fact|Theory|Test)\b)/gm;
const SKIPS = [
  /\b(?:it|test|describe|suite|context|t|this)(?:\.\w+)?\.(?:skip|skipIf|only|todo|fixme)\b/,
  /^\s*(?:xit|xtest|xdescribe|fit|fdescribe)\s?[('"]/,
  /\b(?:it|test|describe|suite)\(.{0,200}\{\s*(?:skip|todo|only):(?!\s*false)/,
  /\b(?:pytest\.(?:mark\.)?(?:skip|xfail)|unittest\.skip|self\.skipTest|t\.Skip)/,
  /@(?:Disabled|Ignore)\b|#\[ignore\b/,
];
const REMOVAL = /\b(?:delete|remove|drop|skip|disable|rename|move)\b/i;
const REMOVAL_OF_TESTS = /\b(?:delete|remove|drop|skip|disable)\b(?: [\w`'"./-]+){0,3} [\w`./-]*\btests?\b/i;
const NEGATION = /\b(?:not?|never|without|avoid|and|then)\b|n['’]t\b/i;

export function isTestFile(path: string): boolean {
  return TEST_FILE.test(path);
}

/** Deleted and skipped tests. They are errors, unless a card asks for them: then they are only for review. */
export function weakenedTests(edits: readonly Edit[], tasks: readonly Task[]): Finding[] {
  // Rust keeps its tests beside the code.
  const tests = edits.filter(({ path }) => isTestFile(path) || path.endsWith('.rs'));
  const report = (place: Place, what: string): Finding =>
    isAskedFor(place.file, tasks)
      ? finding('REVIEW_CHANGE', place, `${what}, as a task card asks. Check that this is what was meant.`)
      : finding('TEST_WEAKENED', place, `${what}. Make the test pass, or have the task card ask for its removal.`);
  const hasFewer = tests.reduce((sum, edit) => sum + casesGained(edit), 0) < 0;
  return tests.flatMap((edit) => {
    const { path, after } = edit;
    const isDeleted = !after && (casesGained(edit) < 0 || isTestFile(posix.basename(path)));
    if (isDeleted && !isMoved(edit, tests)) return [report(topOf(path), 'This test file is deleted')];
    if (hasFewer && casesGained(edit) < 0) return [report(topOf(path), 'Tests are removed from this file')];
    return addedLines(edit)
      .filter(({ text }) => SKIPS.some((skip) => skip.test(text)))
      .map(({ line }) => report({ file: path, line }, 'This line skips tests'));
  });
}

function casesGained({ before, after }: Edit): number {
  return (textOf(after).match(TEST_CASE)?.length ?? 0) - (textOf(before).match(TEST_CASE)?.length ?? 0);
}

function isMoved(deleted: Edit, edits: readonly Edit[]): boolean {
  const stem = ({ path }: Edit): string => posix.parse(path).name;
  return edits.some(
    (edit) => !edit.before && (edit.after?.content === deleted.before?.content || stem(edit) === stem(deleted)),
  );
}

function isAskedFor(path: string, tasks: readonly Task[]): boolean {
  const sentences = tasks.flatMap(({ title, objective, instructions }) => [title, objective, ...instructions]);
  const asks = (sentence: string): boolean => {
    const match = REMOVAL_OF_TESTS.exec(sentence);
    return match !== null && !NEGATION.test(sentence.slice(0, match.index + match[0].length));
  };
  return listingsOf(path, tasks).some(({ action = '' }) => REMOVAL.test(action)) || sentences.some(asks);
}
