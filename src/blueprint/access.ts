import { newField } from './entities/draft.ts';
import { fieldsFrom } from './entities/state-fields.ts';
import type { Field } from './entity.ts';
import { readMentions } from './language/mentions.ts';
import type { Operation } from './screen.ts';
import { mentionsOf, type Story } from './story.ts';
import type { Asked } from './story-operations.ts';

const CREDENTIALS = /\b(?:using|with|by entering) (.+)/i;
const CHANGEABLE = /^only (?:the )?(.+?) (?:can|may) be (?:changed|edited|updated) .*\bprofile\b/i;

/** Signing in and out, passwords and one's own profile. */
export function accessOperations(story: Story): Asked[] {
  const { key } = story.intent;
  const asked = story.access.map((kind): Asked => ({ kind: kind as Operation['kind'], inputs: inputsOf(kind, story) }));
  const rule = story.access.includes('viewProfile')
    ? story.module.requirements.find(({ text }) => CHANGEABLE.test(text))
    : undefined;
  const inputs = fieldsFrom(readMentions(CHANGEABLE.exec(rule?.text ?? '')?.[1] ?? ''), rule?.key ?? key);
  return rule ? [...asked, { kind: 'editProfile', inputs }] : asked;
}

function inputsOf(kind: string, story: Story): Field[] {
  const { key } = story.intent;
  const assumed = (name: string): Field => ({ ...newField(name, key), required: true, origin: 'assumed' });
  if (kind === 'editProfile')
    return fieldsFrom(
      mentionsOf(story, { tail: story.goal.replace(/^.*?\b(?:profile|details|information)\b ?/i, '') }),
      key,
    );
  if (kind === 'resetPassword') return [assumed('email')];
  if (kind !== 'signIn') return [];
  const stated = fieldsFrom(readMentions(CREDENTIALS.exec(story.goal)?.[1] ?? ''), key);
  const hasSecret = stated.some(({ type, label }) => type === 'password' || /\b(?:pin|code)$/i.test(label));
  return hasSecret && stated.length > 1 ? stated : [assumed('email'), assumed('password')];
}
