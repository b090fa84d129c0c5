import type { Criterion } from '../feature-spec/criterion.ts';
import { keywordsOf, shareOf } from '../feature-spec/keywords.ts';
import type { Task } from './task.ts';

const CRITERION_ID = /^\W*([A-Z]{1,4}-?\d+(?:\.\d+)?)\b/;
const WHOLE_PROJECT =
  /^(?:(?:npm|pnpm|yarn|bun)(?: run)? [\w:-]+|(?:npx |uv run |python3? -m )?(?:tsc|pytest|vitest|jest|eslint|biome|ruff|mypy)(?: run| check| ci)?(?: \.| src\/?)?|(?:go|cargo|make|mvn|dotnet|\.\/gradlew|\.\/mvnw)(?: [a-z]+)?(?: \.\/\.\.\.)?|node --test)(?: -[\w-]+)*$/;
const NO_REGRESSION = /\b(?:existing|all|full|whole)\b.*\b(?:tests?|suite)\b.*\b(?:pass|green)|\bno regressions?\b/i;
const FILLER = /\b(?:pass(?:es)?|succeeds?|works?|returns?|verify|confirm|check|correctly|npm|npx|run|node|tests?)\b/gi;
const ENOUGH = 0.5;

/** The project's own checks run on the combined result, so they need no task. */
export function isProjectWide({ command, text }: Criterion): boolean {
  return command ? command.split(' && ').every((each) => WHOLE_PROJECT.test(each)) : NO_REGRESSION.test(text);
}

/** How much of a criterion a card takes up, from 0 to 1: by its ID, by its command, or else by its words. */
export function affinity({ text, command }: Criterion, card: string): number {
  const id = CRITERION_ID.exec(text)?.[1];
  if (id && new RegExp(`\\b${id.replace('.', '\\.').replace(/-?(?=\d)/, '-?')}\\b`).test(card)) return 1;
  if (command && card.includes(command)) return 1;
  const own = text.replace(CRITERION_ID, '');
  const telling = keywordsOf(own.replace(FILLER, ''));
  return shareOf(telling.size > 0 ? telling : keywordsOf(own), keywordsOf(card));
}

export function covers({ source }: Pick<Task, 'source'>, criterion: Criterion): boolean {
  return affinity(criterion, source) >= ENOUGH;
}
