import { quoted } from '../../text/phrases.ts';
import { saysNothing } from '../criteria.ts';
import { keywordsOf, shareOf } from '../keywords.ts';
import { allParts, isGroup, isHeading, type Part } from '../parts.ts';
import type { Topics } from '../topics.ts';
import { descriptionOf, isBlank, isCodeName, mentions, nameOf, type Rule } from './rule.ts';

const BEHAVIOUR =
  /\b(?:retr(?:y|ie[sd]|ying|yable)|re-?(?:queue|schedule|try|connect|start|send)\w*|back(?:s|ed)?[ -]?off|tr(?:y|ies) again|blocks?|blocked|continues?|abort\w*|exits?|halts?|skip\w*|falls? ?back|rejects?|refuses?|logs?|logged|returns?|responds?|replies|answers?|shows?|shown|displays?|displayed|prints?|reports?|reported|warns?|alerts?|notif(?:y|ie[sd])|ignore[sd]?|releases?|released|stops?|pauses?|roll(?:s|ed)? ?back|discard\w*|drops?|dead-?letter\w*|marks?|marked|keeps?|kept|leaves?|moves?|becomes?|waits?|redirects?|prompts?|asks?|disables?|treat(?:s|ed)?|surfaces?|surfaced|throws?|raises|emits?|sees?|gets?|uses|serves?|terminates?|fatal|fails? (?:the|fast|closed|open|startup|with)|must|shall|should|nothing is|(?:is|are) (?:rejected|refused|dropped|told|returned|left))\b|\b(?:behaviou?r|action|recovery|handling|response):\s*\S|(?:→|->)\s*\S|\bhttp [45]\d\d\b/i;
const CAUSE =
  /\b(?:when|if|because|caused by|triggered by|trigger:|cause:)[^,;.:\n→]*|\b(?:not|cannot|never|fails? to|failed to|unable to|\w+n't) (?:be )?\w+|\b(?:upstream|provider|remote|gateway|receiver|endpoint|third-party \w+) (?:returns?|responds?|answers?|rejects?|refuses?|drops?)\b|\b(?:retries|retry \w+) (?:are |is )?(?:exhausted|exceeded|reached)|\b\w+ unexpectedly|\b(?:is|was) \w+ed by \w+/gi;
const ABOUT_CAUSE =
  /^(?:this|usually|often|typically|for example|e\.g|see)\b|\b(?:happens?|occurs?|raised|means|caused?)\b/i;
const BEHAVIOUR_COLUMN =
  /behaviou?r|action|handling|recover|respon|retr|result|outcome|effect|\bthen\b|resolution|mitigation|what (?:happens|we do)|\bdoes\b|reaction|strategy|policy|fallback|exit/;
const SYMPTOM_COLUMN = /status|http|message|sees|shown/;
const CAUSE_COLUMN = /cause|trigger|when|condition|meaning/;
const FAILURE =
  /error|fail|time[sd]? ?out|invalid|unavailable|unreachable|missing|not.?found|denied|exceed|conflict|full\b|corrupt|malformed|expired|limit|down\b|exception|crash|unauthori/i;
const SIGNAL =
  /\b(?:metrics?|counters?|gauges?|histograms?|logs?|logging|traces?|dashboards?|fields|observability)\b|_(?:total|seconds|count)\b/i;
const FOR_ALL =
  /\b(?:all|every|any|each) (?:of these |such )?(?:errors?|failures?)\b|\ball of (?:these|them)\b|\bin (?:each|every|all) cases?\b/i;

export const checkErrors: Rule = ({ topics }) => {
  const errors = topics.homes('errors').flatMap((home) => errorsBelow(home, topics));
  const others = topics.within('errors', 'states').filter((part) => !isHeading(part) && part.kind !== 'code');
  const isHandledElsewhere = (error: Part, name: string): boolean =>
    others.some((other) => {
      if (other === error.parent) return BEHAVIOUR.test(other.text.replace(CAUSE, ''));
      if (allParts(error).includes(other) || allParts(other).includes(error) || !hasBehaviour(other, '')) return false;
      const isGeneral =
        FOR_ALL.test(other.text) &&
        !error.cells &&
        BEHAVIOUR.test(other.text.replace(/\b(?:log\w*|must|should|emits?)\b/gi, ''));
      return (
        isGeneral ||
        mentions(other.text, name) ||
        (isRecovery(other) &&
          shareOf(keywordsOf(name.replace(/errors?|failures?/gi, '')), keywordsOf(other.label ?? '')) >= 0.5)
      );
    });
  return errors.flatMap((part) => {
    const name = nameOf(part);
    if (hasBehaviour(part, name ?? '') || isHandledElsewhere(part, name ?? part.text)) return [];
    const message = `The error ${quoted(name ?? part.text)} has no behaviour. Say whether the system retries, blocks or continues, and what is shown or logged.`;
    return [{ code: 'ERROR_WITHOUT_BEHAVIOUR', line: part.line, message }];
  });
};

function errorsBelow(group: Part, topics: Topics): Part[] {
  return group.children.flatMap((part) => {
    if (topics.of(part) !== 'errors' || part.kind === 'code' || saysNothing(part.text)) return [];
    const name = nameOf(part) ?? '';
    const isNamed = isCodeName(part, name);
    if (part.cells)
      return /error|fail|code|class|case|situation|scenario|condition|exception|name|problem/.test(
        part.cells[0]?.heading ?? '',
      )
        ? [part]
        : [];
    const hasAttributes = part.children.some(({ label = '' }) => /^(?:trigger|cause|symptom)/i.test(label));
    if (hasAttributes || (isHeading(part) && isNamed)) return [part];
    if (isHeading(part) || part.kind === 'paragraph' || (isGroup(part) && !isNamed))
      return SIGNAL.test(part.text) || /recover|behaviou?r|retr|polic|format|shape|envelope|operator/i.test(part.text)
        ? []
        : errorsBelow(part, topics);
    if (SIGNAL.test(part.text) && !FAILURE.test(name.replace(/.*_total$/, ''))) return [];
    const isShort = part.text.split(' ').length <= 6 && !/\b(?:never|always|are|includes?)\b/.test(part.text);
    const isPlainTitle = !/observab|logg|monitor/i.test(group.label ?? '');
    return isNamed || (name !== '' && (isPlainTitle || FAILURE.test(name))) || (isShort && FAILURE.test(part.text))
      ? [part]
      : [];
  });
}

function isRecovery({ parent }: Part): boolean {
  return /recover|behaviou?r/i.test(parent?.label ?? '');
}

/** No list holds every verb, so a further clause after the cause counts too, unless it only goes on about the cause. */
function describesBehaviour(description: string): boolean {
  if (BEHAVIOUR.test(description.replace(CAUSE, '')) || /^\W*(?:\w+ )?[45]\d\d\b/.test(description)) return true;
  const [, ...later] = description.replace(/^\W+/, '').split(/[.;] |,? (?:and|so|then) (?=the |it |we )/);
  return later.some((clause) => clause.split(' ').length > 2 && !ABOUT_CAUSE.test(clause) && !clause.includes('\n'));
}

function hasBehaviour(part: Part, name: string): boolean {
  const cells = part.cells?.slice(1);
  if (!cells) return describesBehaviour(descriptionOf(part, name));
  const columns = cells.filter(({ heading }) => BEHAVIOUR_COLUMN.test(heading));
  if (columns.length > 0) return columns.some(({ text }) => /[\p{L}\p{N}]/u.test(text) && !isBlank(text));
  return cells.some(({ heading, text }) =>
    SYMPTOM_COLUMN.test(heading)
      ? !isBlank(text)
      : !CAUSE_COLUMN.test(heading) && BEHAVIOUR.test(text.replace(CAUSE, '')),
  );
}
