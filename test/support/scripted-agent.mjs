// A `command` agent that follows the script in the folder given as its argument. See scripted-agent.ts.
import { execSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const [, , folder] = process.argv;
const prompt = readFileSync(0, 'utf8');
const script = JSON.parse(readFileSync(join(folder, 'script.json'), 'utf8'));
const log = join(folder, 'calls.jsonl');
const calls = () => (existsSync(log) ? readFileSync(log, 'utf8').split('\n').slice(0, -1).map(JSON.parse) : []);

const cue = Object.keys(script).find((text) => prompt.includes(text));
const turns = [script[cue] ?? { say: 'The script has no turn for this prompt.', exit: 9 }].flat();
const turn = turns[Math.min(calls().filter((call) => call.cue === cue).length, turns.length - 1)];
appendFileSync(log, `${JSON.stringify({ cue, prompt, cwd: process.cwd(), env: process.env, pid: process.pid })}\n`);

while (turn.waitFor && !calls().some((call) => call.cue === turn.waitFor)) await setTimeout(20);
for (const [path, content] of Object.entries(turn.write ?? {})) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
for (const path of turn.remove ?? []) rmSync(path, { recursive: true });
if (turn.shell) execSync(turn.shell, { stdio: ['ignore', 2, 2] });
if (turn.hang) await setTimeout(600_000);
console.log(turn.answer === undefined ? (turn.say ?? 'Done. Everything passes.') : JSON.stringify(turn.answer));
process.exitCode = turn.exit ?? 0;
