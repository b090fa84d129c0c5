import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import Handlebars from 'handlebars';

/** Turns a template into a module, so that the bundles need neither the compiler nor `templates/`. */
export function precompileTemplate(source: string): string {
  return `export default ${precompile(source)};`;
}

/** Turns a folder into a module: each `.hbs` file precompiled under its name without that ending, the rest as text. */
export function precompileFolder(folder: string): string {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
  const entries = files.sort().map((file) => {
    const source = readFileSync(join(folder, file), 'utf8');
    return `${JSON.stringify(file.replace(/\.hbs$/, ''))}: ${file.endsWith('.hbs') ? precompile(source) : JSON.stringify(source)}`;
  });
  return `export default {\n${entries.join(',\n')}\n};`;
}

// Escaping depends on the target language, so each template asks for its own with a helper.
function precompile(source: string): string {
  return String(Handlebars.precompile(source, { noEscape: true }));
}
