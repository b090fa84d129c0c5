import { version } from '../package.json';

export const VERSION: string = version;

const REPOSITORY = 'reqwright/reqwright';

/** Runs the CLI where it is not installed. */
export const CLI_COMMAND: string = `npx github:${REPOSITORY}`;

/** What a workflow's `uses:` names. */
export const ACTION_REFERENCE: string = `${REPOSITORY}@v0`;
