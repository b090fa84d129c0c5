import contents from '../../templates/issue?folder';
import { templateFolder } from '../templating/template-folder.ts';

export const templates = templateFolder(contents, { inc: (index: number) => index + 1 });
