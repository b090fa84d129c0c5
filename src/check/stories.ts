import { titleKey } from '../documents/headings.ts';
import { isLive, type Prd, type Requirement } from '../documents/prd.ts';
import { readStory } from '../documents/story.ts';
import { plainText, withoutCode } from '../markdown/inline.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { quoted } from '../text/phrases.ts';

// Words that are common in English and in no other language, so that other languages are never judged by its grammar.
const ENGLISH_WORDS =
  /\b(?:the|and|with|should|shall|must|that|this|from|their|which|when|would|every|each|there|able|show|add|make|allow|I (?:want|need|can)|to (?:be|see|view|a))\b/gi;
const NAMES_AN_ACTOR = [
  /^(?!(?:I|we|it|there|this|that|the (?:system|app|application|page))\b)(?:[\p{L}\p{N}_'’-]+ ){1,4}(?:can|cannot|may|wants?|needs?|would like|(?:should|must|shall|will) be able|(?:is|are) able)\b/iu,
  /\b(?:allows?|lets?|enables?|permits?) (?:an? |the |all )?[\p{L} ]{2,30}? to\b|^let /iu,
  /^(?:an? |the |each |every )?(?:\w+ )?(?:user|admin|administrator|customer|visitor|member|guest|staff|\w{3,}[eo]r)s? (?:\w+s|should|must|shall|will)\b/i,
  /,? as an? [\p{L} _-]{2,40}(?:,| I\b|\.?$)/iu,
];

export function checkStories({ document, requirements, numbered }: Prd): Finding[] {
  const findings: Finding[] = [];
  for (const requirement of requirements.filter(isUserStory)) {
    const { text, item } = requirement;
    const place = document.placeOf(item.line);
    const story = readStory(text);
    if (story?.role === '' || (!story && lacksRole(requirement))) {
      findings.push(
        finding(
          'STORY_WITHOUT_ROLE',
          place,
          'This story does not say who wants it. Start it with "As a <role>, I want".',
        ),
      );
    } else if (story?.goal === '' && item.children.length === 0 && isEnglishOpening(text, story.role)) {
      const message = `This story does not say what ${quoted(story.role)} wants. Add "I want to" and the goal.`;
      findings.push(finding('STORY_WITHOUT_GOAL', place, message));
    }
  }
  for (const { item } of numbered.filter((each) => isUserStory(each) && readStory(each.text))) {
    const message = 'This story is in a numbered list, so it gets no ID. Make it a "-" bullet.';
    findings.push(finding('NUMBERED_STORY', document.placeOf(item.line), message));
  }
  return findings;
}

/** Bullets below "Functional Requirements" share the category, but nobody expects them to read as stories. */
export function isUserStory(requirement: Requirement): boolean {
  return isLive(requirement) && titleKey(requirement.heading).startsWith('userstor');
}

function lacksRole({ text, item }: Requirement): boolean {
  const sentence = plainText(withoutCode(text));
  if (item.children.some((child) => readStory(child.text))) return false;
  return isEnglish(sentence) && !NAMES_AN_ACTOR.some((pattern) => pattern.test(sentence));
}

function isEnglish(sentence: string): boolean {
  const unquoted = sentence.replace(/["“„«][^"“”»]*["“”»]/g, '');
  const words = unquoted.split(' ').length;
  return !/[^\P{L}a-z]/iu.test(unquoted) && (unquoted.match(ENGLISH_WORDS)?.length ?? 0) * 12 >= words;
}

/** "As" also opens sentences in Portuguese and Afrikaans, where what follows is no role. */
function isEnglishOpening(text: string, role: string): boolean {
  return (
    /\bI\b|\bso that\b/.test(text) ||
    (role.split(' ').length <= 3 && /^as (?:an? |the |\p{Lu}\w*\W*$)/u.test(plainText(text).replace(/^As/, 'as')))
  );
}
