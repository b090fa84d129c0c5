import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { type CommonOptions, type Host, rootOf } from './execute.ts';

export function addServeCommand(program: Command, host: Host, onExit: (code: number) => void): Command {
  const command = program
    .command('serve')
    .summary('run the GitHub App')
    .description(
      'Receives webhooks as a GitHub App, and does the work for pull requests and issues. Set APP_ID, PRIVATE_KEY and WEBHOOK_SECRET in the environment or in .env. Unlike the other commands, it needs the installed dependencies.',
    );
  return command.action(async () => {
    const root = rootOf(host, command.optsWithGlobals<CommonOptions>());
    // A bundle of its own, so that no other command pays for Probot or needs it installed.
    const bundle = new URL('./app.js', import.meta.url);
    try {
      process.chdir(root);
    } catch {
      command.error(`error: ${root} is not a folder.`);
    }
    try {
      const app: { serve(printError: Host['printError']): Promise<never> } = await import(bundle.href);
      await app.serve(host.printError);
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && error.code === 'ERR_MODULE_NOT_FOUND')) throw error;
      const folder = fileURLToPath(new URL('..', bundle));
      host.printError(
        `The app's dependencies are missing. Run "npm install --omit=dev" in ${folder}\n${error.message}\n`,
      );
      onExit(1);
    }
  });
}
