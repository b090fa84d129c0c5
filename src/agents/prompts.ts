import contents from '../../templates/agents?folder';
import { templateFolder } from '../templating/template-folder.ts';
import { untrusted } from './untrusted.ts';

export const prompts = templateFolder(contents, { untrusted });
