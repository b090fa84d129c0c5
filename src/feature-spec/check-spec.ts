import { type Finding, finding, sortFindings } from '../plan/finding.ts';
import { type Limit, overLimit } from '../plan/limit.ts';
import type { FeatureSpec } from './read-spec.ts';
import { checkConfiguration } from './rules/configuration.ts';
import { checkEntities } from './rules/entities.ts';
import { checkErrors } from './rules/errors.ts';
import type { Gap, Rule } from './rules/rule.ts';
import { checkStates } from './rules/states.ts';
import { checkVagueness } from './rules/vagueness.ts';
import type { Topic } from './topics.ts';

const checkEssentials: Rule = ({ nonGoals, criteria, topics }) => {
  const lineOf = (...wanted: Topic[]): number => wanted.flatMap((topic) => topics.homes(topic))[0]?.line ?? 1;
  const gaps: Gap[] = [];
  if (nonGoals.length === 0)
    gaps.push({
      code: 'NO_NON_GOALS',
      line: lineOf('non-goals', 'goals'),
      message: 'The spec has no non-goals. Under "Non-Goals", list what it leaves out on purpose.',
    });
  if (criteria.length === 0)
    gaps.push({
      code: 'NO_VERIFICATION',
      line: lineOf('verification'),
      message:
        'The spec has no verification. Under "Verification", list the commands and results that show it is done.',
    });
  return gaps;
};

const RULES = [checkEssentials, checkConfiguration, checkStates, checkEntities, checkErrors, checkVagueness];
// The rules look for each name in all the rest.
const PARTS: Limit = { most: 3000, of: 'headings, paragraphs, bullets and rows', wayOut: 'Split the spec.' };

/** Where a spec describes intent and leaves behaviour open. A spec is not asked for a subject that it does not raise. */
export function checkSpec(spec: FeatureSpec): Finding[] {
  const tooLarge = overLimit(spec.path, spec.topics.parts.length, PARTS);
  if (tooLarge) return [tooLarge];
  const gaps = RULES.flatMap((rule) => rule(spec));
  return sortFindings(gaps.map(({ code, line, message }) => finding(code, { file: spec.path, line }, message)));
}
