import Handlebars from 'handlebars';

/** Turns a template's source into a module, so that the bundles need neither the compiler nor `templates/`. */
export function precompileTemplate(source: string): string {
  // Escaping depends on the target language, so each template asks for its own with a helper.
  return `export default ${Handlebars.precompile(source, { noEscape: true, preventIndent: true })};`;
}
