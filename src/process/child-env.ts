import { GITHUB_VARIABLE } from '../config/workflow-schema.ts';
import { holdsGitHubToken, secretValues } from './secrets.ts';

/** What programs need to find their tools, their caches and the network. */
const BASICS = [
  /^(?:PATH|HOME|USER|LOGNAME|SHELL|LANG|LANGUAGE|LC_\w+|TZ|TMPDIR|CI|XDG_(?:CONFIG|CACHE|DATA|STATE)_HOME)$/,
  /^(?:(?:https?|no|all)_proxy|SSL_CERT_(?:FILE|DIR)|NODE_EXTRA_CA_CERTS|REQUESTS_CA_BUNDLE)$/i,
  /^(?:(?:JAVA|MAVEN|GRADLE_USER|CARGO|RUSTUP|PNPM|VOLTA|GEM)_HOME|GO(?:PATH|ROOT|CACHE|MODCACHE|FLAGS))$/,
  /^(?:DOTNET_ROOT|NVM_DIR|PYENV_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/,
];

const MODEL_VARIABLE =
  /^(?:ANTHROPIC|CLAUDE|OPENAI|AZURE_OPENAI|CODEX|OPENCODE|OPENROUTER|GEMINI|GOOGLE_GENERATIVE_AI)_/i;

export function agentEnv(env: NodeJS.ProcessEnv, names: readonly string[]): NodeJS.ProcessEnv {
  return allowlisted(env, names, (name) => GITHUB_VARIABLE.test(name));
}

/** Verification runs code that an agent wrote, so it gets no model key either. */
export function commandEnv(env: NodeJS.ProcessEnv, names: readonly string[]): NodeJS.ProcessEnv {
  const isBarred = (name: string): boolean => GITHUB_VARIABLE.test(name) || MODEL_VARIABLE.test(name);
  // Test runners watch for changes unless they think that they are in CI.
  return { ...allowlisted(env, names, isBarred), CI: 'true' };
}

/** A barred secret is kept out by its value too, whatever name it goes by. */
function allowlisted(
  env: NodeJS.ProcessEnv,
  names: readonly string[],
  isBarred: (name: string) => boolean,
): NodeJS.ProcessEnv {
  const barredValues = secretValues(env, isBarred);
  const passed = Object.entries(env).filter(
    ([name, value = '']) =>
      (names.includes(name) || BASICS.some((basic) => basic.test(name))) &&
      !isBarred(name) &&
      !holdsGitHubToken(value) &&
      !barredValues.some((barred) => value.includes(barred)),
  );
  return { ...Object.fromEntries(passed), NO_COLOR: '1' };
}
