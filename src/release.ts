import { version } from '../package.json';

export const VERSION: string = version;

/** What a workflow's `uses:` names. */
export const ACTION_REFERENCE = 'reqwright/reqwright@v0';
