import contents from '../../../templates/specification/ts-cli?folder';
import { templateFolder } from '../../templating/template-folder.ts';
import { fileFence } from '../file-fence.ts';
import { SOURCE_HELPERS } from './source-text.ts';

export const templates = templateFolder(contents, SOURCE_HELPERS);

/** A file of the project that a specification describes. */
export interface SourceFile {
  path: string;
  text: string;
}

export function fencesOf(files: readonly SourceFile[]): string {
  return files.map(({ path, text }) => `**\`${path}\`**\n\n${fileFence(path, text)}`).join('\n\n');
}
