import contents from '../../templates/pull-request?folder';
import { templateFolder } from '../templating/template-folder.ts';

export const templates = templateFolder(contents);
