import { posix } from 'node:path';
import { keywordsOf } from '../feature-spec/keywords.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { listOf } from '../text/phrases.ts';
import type { FieldName } from './card-fields.ts';
import type { Task } from './task.ts';

const MOST_MODULES = 3;
const MOST_LINES = 300;
const MOST_FILES = 12;
const MOST_SUITES = 2;

const SUPPORTING_FILE =
  /(?:^|\/)(?:tests?|__tests__|spec|e2e|fixtures|docs?|llmdoc)\/|[._](?:test|spec)\.|(?:^|\/)test_|\.md$/;
const SOURCE_ROOT =
  /^(?:(?:src|lib|app|apps|packages|internal|pkg|crates|modules|main)\/|(?:java|kotlin)\/(?:\w+\/){2,3}(?=\w+\/))+/;
const LAYER =
  /^(?:models?|routes?|controllers?|services?|views?|handlers?|repositor(?:y|ies)|schemas?|types|api|db|components|pages|hooks)$/;
const LINE_ESTIMATE =
  /(?:~|≈|\b(?:about|around|roughly|approx\w*\.?|estimated?:?|over)\s|\()\s*(\d[\d,]*)\+?\s*(?:changed )?(?:lines|loc)\b/i;
const INFRASTRUCTURE =
  /\b(?:set ?up|create|provision|scaffold|bootstrap|configure)\b[^.;]{0,40}?\b(?:infrastructure|ci\b|pipeline|docker|terraform|cluster|database|scaffolding|skeleton|message queue|broker)/i;
const LOGIC = /\b(?:and|then|plus)\s+(?:then\s+|also\s+)?implements?\b|\bimplement\b[^.;]{0,40}\blogic\b/i;
const DECISION = /\b(?:decide|choose (?:between|whether|which|an?|the)|pick (?:between|which)|determine whether)\b/gi;
const TEST_FILE = /[\w./-]*(?:[._](?:test|spec)\.\w+|test_\w+\.py)/g;

export function lineOfField(task: Task, field: FieldName): number {
  return task.fieldLines?.[field] ?? task.line;
}

/** Where one card breaks the scoping rules: a task can be verified alone, reviewed in one pass, and does one thing. */
export function checkScope(file: string, task: Task): Finding[] {
  const { number, title, objective, files, instructions, verification } = task;
  const findings: Finding[] = [];
  const split = (line: number, problem: string): number =>
    findings.push(finding('TASK_TOO_BROAD', { file, line }, `Task ${number} ${problem}`));
  if (verification.length === 0) {
    const message = `Task ${number} has no verification. Under "Verification:", give a command, a test or a result to observe.`;
    findings.push(finding('TASK_WITHOUT_VERIFICATION', { file, line: lineOfField(task, 'verification') }, message));
  }
  const modules = [...new Set(files.flatMap(({ path }) => moduleOf(path) ?? []))];
  const lines = Number(LINE_ESTIMATE.exec(task.source)?.[1]?.replaceAll(',', ''));
  if (modules.length > MOST_MODULES)
    split(
      lineOfField(task, 'files'),
      `touches ${modules.length} modules (${listOf(modules)}). Split it by module, with at most ${MOST_MODULES} in a task.`,
    );
  else if (files.length > MOST_FILES)
    split(lineOfField(task, 'files'), `touches ${files.length} files, too many to review in one pass. Split it.`);
  if (lines > MOST_LINES)
    split(task.line, `expects about ${lines} changed lines. Split it into tasks of under ${MOST_LINES}.`);
  if ([title, objective].some((text) => INFRASTRUCTURE.test(text) && LOGIC.test(text)))
    split(task.line, 'both sets up infrastructure and implements logic. Make the setup a task of its own.');
  if ((instructions.join(' ').match(DECISION) ?? []).length > 1 || (objective.match(DECISION) ?? []).length > 1)
    split(
      lineOfField(task, 'instructions'),
      'leaves several design decisions to the agent. Settle them in the spec, or split it at each.',
    );
  const suites = new Set(verification.flatMap(({ command }) => command?.match(TEST_FILE)?.map(subjectOf)[0] ?? []));
  if (suites.size > MOST_SUITES)
    split(
      lineOfField(task, 'verification'),
      `is verified by ${suites.size} unrelated test files, so it is likely several tasks. Split it.`,
    );
  return findings;
}

/** Tests, documents and files in the root go with any module. The layers of one feature are one module. */
function moduleOf(path: string): string | undefined {
  if (SUPPORTING_FILE.test(path)) return undefined;
  const [folder = '', ...rest] = path.replace(SOURCE_ROOT, '').replace(SOURCE_ROOT, '').split('/');
  if (rest.length === 0) return undefined;
  return LAYER.test(folder) && !/^(?:index|mod|__init__)\./.test(rest[0] ?? '')
    ? subjectOf(rest[0] ?? '') || folder
    : folder;
}

function subjectOf(path: string): string {
  const [first = ''] = keywordsOf(posix.basename(path).replace(/^(?:test_|use(?=[A-Z]))/, ''));
  return first;
}
