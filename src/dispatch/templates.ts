import contents from '../../templates/dispatch?folder';
import { dollars } from '../agents/cost.ts';
import { untrusted } from '../agents/untrusted.ts';
import { defuse } from '../markdown/escape.ts';
import { templateFolder } from '../templating/template-folder.ts';

export const templates = templateFolder(contents, { untrusted, dollars, defuse });
