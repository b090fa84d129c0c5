import { Probot, ProbotOctokit } from 'probot';
import type { Log } from './log.ts';
import type { Settings } from './settings.ts';

/** Probot's authentication without its plugins: they would send again a write that may have taken effect. */
class PlainOctokit extends ProbotOctokit {
  static override plugins = [];
}

export function createProbot({ APP_ID, WEBHOOK_SECRET, privateKey, apiUrl }: Settings, log: Log): Probot {
  return new Probot({ appId: APP_ID, secret: WEBHOOK_SECRET, privateKey, baseUrl: apiUrl, log, Octokit: PlainOctokit });
}
