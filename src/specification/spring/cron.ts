const INTERVAL = /\bevery (?:(\d+) )?(minute|hour)s?\b/i;
const TIME_OF_DAY = /\bat (\d{1,2})(?:[:.](\d\d))? ?([ap]m)?\b/i;
const WEEKDAY = /\b(mon|tue|wed|thu|fri|sat|sun)[a-z]{0,3}days?\b/i;

/** A Quartz expression, where the text says how often. */
export function cronOf(text: string): string | undefined {
  const [, count = '1', unit] = INTERVAL.exec(text) ?? [];
  if (unit) {
    const isMinutes = unit.toLowerCase() === 'minute';
    if (Number(count) < 1 || Number(count) >= (isMinutes ? 60 : 24)) return undefined;
    return isMinutes ? `0 0/${count} * * * ?` : `0 0 0/${count} * * ?`;
  }
  if (/\bhourly\b/i.test(text)) return '0 0 * * * ?';
  const [, hour = '0', minute = '0', half] = TIME_OF_DAY.exec(text) ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  if (hours > 23 || Number(minute) > 59) return undefined;
  const time = `0 ${Number(minute)} ${hours}`;
  const day = WEEKDAY.exec(text)?.[1]?.toUpperCase();
  if (day || /\b(?:weekly|every week)\b/i.test(text)) return `${time} ? * ${day ?? 'MON'}`;
  if (/\b(?:monthly|every month)\b/i.test(text)) return `${time} 1 * ?`;
  return /\b(?:daily|nightly|every (?:day|night|morning))\b/i.test(text) ? `${time} * * ?` : undefined;
}
