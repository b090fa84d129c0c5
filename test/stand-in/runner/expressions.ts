import { loadParser } from '../workflow-parser.ts';

/** What an expression can name, such as `inputs` and `secrets`. */
export type Contexts = Record<string, unknown>;

export type Progress = 'success' | 'failure' | 'cancelled';

const EXPRESSION = /\$\{\{(.*?)\}\}/gs;
const STATUS_CALL = /\b(?:always|success|failure|cancelled)\(\)/;

/** Replaces each `${{ }}`, by GitHub's own evaluator. */
export function expand(text: string, contexts: Contexts): string {
  return text.replace(EXPRESSION, (_, source: string) => evaluate(source, contexts).coerceString());
}

export function expandAll(values: Record<string, unknown> | undefined, contexts: Contexts): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values ?? {}).map(([name, value]) => [name, expand(String(value), contexts)]),
  );
}

/** An `if`. One that does not ask about the status also requires success. */
export function holds(condition: string | undefined, contexts: Contexts, progress: Progress): boolean {
  const source = (condition ?? 'true').replace(EXPRESSION, '$1');
  if (progress !== 'success' && !STATUS_CALL.test(source)) return false;
  const answered = source.replace(new RegExp(STATUS_CALL, 'g'), (call) =>
    String(call === 'always()' || call === `${progress}()`),
  );
  return evaluate(`!!(${answered})`, contexts).coerceString() === 'true';
}

function evaluate(source: string, contexts: Contexts) {
  const { Lexer, Parser, Evaluator, data } = loadParser().expressions;
  const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), []).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate();
}
