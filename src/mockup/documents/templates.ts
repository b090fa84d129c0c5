import Handlebars from 'handlebars/runtime.js';
import contents from '../../../templates/mockup/shared/documents?folder';
import { templateFolder } from '../../templating/template-folder.ts';

export const documents = templateFolder(contents, {
  /** Users' text in HTML. It is safe in a comment too, since `>` cannot end one. */
  html: (text: unknown) => Handlebars.escapeExpression(String(text ?? '')),
});
