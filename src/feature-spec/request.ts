import { posix } from 'node:path';
import { wordsOf } from '../text/names.ts';

export interface SpecRequest {
  title: string;
  body: string;
  issue?: number;
}

export interface Question {
  text: string;
  /** Where several answers are valid. Any other answer is welcome too. */
  options: string[];
}

export interface Answer {
  question: string;
  answer: string;
}

/** What must be known before a spec is written, with the question that asks for it. */
export const ANCHORS = {
  problem: 'What problem does this solve, and for whom?',
  boundaries: 'Which parts of the system may this change, and which must it leave alone?',
  'non-goals': 'What is out of scope? Name at least one non-goal.',
  constraints: 'Which constraints must the solution respect?',
};

const LONGEST_SLUG = 48;

export function specPathFor({ title, issue }: Pick<SpecRequest, 'title' | 'issue'>): string {
  if (issue === undefined) return 'prd/SPEC.md';
  const words = wordsOf(title.normalize('NFKD').replace(/\p{M}/gu, '')).filter((word) => /^[a-z\d]+$/.test(word));
  const slug = words.join('-');
  const short = slug.length > LONGEST_SLUG ? slug.slice(0, LONGEST_SLUG + 1).replace(/-[^-]*$/, '') : slug;
  return `prd/${issue}-${short || 'feature'}/SPEC.md`;
}

export function planPathFor(specPath: string): string {
  const name = posix.basename(specPath);
  return posix.join(
    posix.dirname(specPath),
    /^spec\.md$/i.test(name) ? 'PLAN.md' : `${name.replace(/\.\w+$/, '')}.plan.md`,
  );
}

/** An answer that is only an option's number stands for that option. */
export function answerTo({ text, options }: Question, reply: string): Answer {
  return {
    question: text,
    answer: (/^\s*\d+\s*$/.test(reply) ? options[Number(reply) - 1] : undefined) ?? reply.trim(),
  };
}
