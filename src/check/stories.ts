import { titleKey } from '../documents/headings.ts';
import { isLive, type Prd, type Requirement } from '../documents/prd.ts';
import { readStory, type Story } from '../documents/story.ts';
import { plainText, withoutCode, withoutStruckParts } from '../markdown/inline.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { quoted } from '../text/phrases.ts';
import { isEnglish, isEnglishStory, isInPlainLetters, leavesOutWho } from './english.ts';

export function checkStories({ document, requirements, numbered }: Prd): Finding[] {
  const stories = requirements.filter(isUserStory);
  // A few words do not show their language, but the stories around them do.
  const english = stories.filter(({ text }) => isEnglishStory(text)).length;
  const englishLead = english - (stories.length - 1 - english);
  const findings: Finding[] = [];
  for (const requirement of stories) {
    const place = document.placeOf(requirement.item.line);
    const story = readStory(requirement.text);
    if (story ? story.role === '' : lacksRole(requirement, englishLead > 0)) {
      const message = 'This story does not say who wants it. Start it with "As a <role>, I want".';
      findings.push(finding('STORY_WITHOUT_ROLE', place, message));
    } else if (story && lacksGoal(requirement, story, englishLead >= 0)) {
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

function lacksRole({ text, item }: Requirement, amongEnglish: boolean): boolean {
  if (item.children.some((child) => readStory(child.text))) return false;
  const sentence = plainText(withoutCode(withoutStruckParts(text)));
  return leavesOutWho(sentence) && (amongEnglish ? isInPlainLetters(sentence) : isEnglish(sentence));
}

function lacksGoal({ text, item }: Requirement, { role, goal }: Story, mayBeEnglish: boolean): boolean {
  if (goal !== '' || item.children.length > 0) return false;
  if (/\b(?:I|we|so that)\b/.test(text)) return isEnglishStory(text);
  // With no "I" to end it, a longer role may hold the goal: "As a manager approve purchases".
  const words = role.split(' ').length;
  return isEnglishStory(text) ? words <= 2 : words === 1 && mayBeEnglish;
}
