import { stripVTControlCharacters } from 'node:util';

const GITHUB_TOKEN = /\b(?:gh[pousr]_[\w.-]{20,}|github_pat_\w{20,})/;

/** Credentials that can be told by their shape alone. */
const SHAPES: Record<string, RegExp> = {
  'a GitHub token': GITHUB_TOKEN,
  'a model key': /\bsk-(?:ant-|proj-|or-)[\w-]{20,}|\bsk-[A-Za-z\d]{32,}/,
  'an AWS key': /\b(?:AKIA|ASIA)(?![A-Z\d]{9}EXAMPLE)[A-Z\d]{16}\b/,
  'a Google key': /\bAIza[\w-]{35}/,
  'a Slack token': /\bxox[abprs]-[\w-]{20,}/,
  'a Stripe key': /\b[rs]k_live_\w{16,}/,
  'an npm token': /\bnpm_[A-Za-z\d]{36}/,
  'a private key': /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?:[\s\S]{0,8000}?-----END [A-Z ]{0,20}PRIVATE KEY-----)?/,
};

const SECRET_NAME = /(?:TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIALS?|API_?KEY|_KEY|_PAT)$/i;
const URL_PASSWORD = /(?<=:\/\/[^\s:/@]{1,100}:)[^\s/@]{1,200}(?=@)/g;
// A shorter value, or a plain word such as "postgres", would match ordinary text.
const DISTINCT_VALUE = /^(?![a-z]{1,15}$).{8,}$/s;

export function holdsGitHubToken(text: string): boolean {
  return GITHUB_TOKEN.test(text);
}

/** The values of the secret variables among those that `includes` picks, longest first. */
export function secretValues(env: NodeJS.ProcessEnv, includes: (name: string) => boolean = () => true): string[] {
  return Object.entries(env)
    .flatMap(([name, value = '']) =>
      SECRET_NAME.test(name) && includes(name) && DISTINCT_VALUE.test(value) ? [value] : [],
    )
    .sort((a, b) => b.length - a.length);
}

/** Names the kind of credential in `text`, if there is one. */
export function secretIn(text: string, env: NodeJS.ProcessEnv): string | undefined {
  if (secretValues(env).some((value) => text.includes(value))) return 'the value of a secret environment variable';
  return Object.entries(SHAPES).find(([, shape]) => shape.test(text))?.[0];
}

export function redact(text: string, env: NodeJS.ProcessEnv): string {
  const secrets = [...secretValues(env), ...Object.values(SHAPES).map(({ source }) => new RegExp(source, 'g'))];
  return secrets.reduce<string>((rest, secret) => rest.replaceAll(secret, '[redacted]'), text);
}

/** A program's output, fit to keep: redacted, and with its middle cut out if it is longer than `length`. */
export function excerpt(output: string, env: NodeJS.ProcessEnv, length: number): string {
  const text = redact(stripVTControlCharacters(output), env).replace(URL_PASSWORD, '[redacted]').trim();
  return text.length <= length ? text : `${text.slice(0, length / 4)}\n[…]\n${text.slice(-length * 0.75)}`;
}
