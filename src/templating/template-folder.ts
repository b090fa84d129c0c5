import type { HelperDeclareSpec } from 'handlebars';
import { template } from './template.ts';

/** What `import files from '.../templates/x?folder'` gives: a template for each `.hbs` file, and text for any other. */
export type FolderContents = Record<string, TemplateSpecification | string>;

export interface TemplateFolder {
  /** Renders a file by its path in the folder, without `.hbs`. A file that is no template is returned as it is. */
  render(path: string, data?: object): string;
  /** The files below a subfolder, relative to it. */
  list(subfolder: string): string[];
}

/** Every template in the folder can include any other as a partial, by its path: `{{> parts/field.html}}`. */
export function templateFolder(contents: FolderContents, helpers: HelperDeclareSpec = {}): TemplateFolder {
  const specifications = Object.entries(contents).flatMap(([path, file]) =>
    typeof file === 'string' ? [] : [[path, file] as const],
  );
  const partials = Object.fromEntries(specifications.map(([path, specification]) => [path, template(specification)]));
  return {
    render: (path, data = {}) => {
      const file = contents[path];
      if (file === undefined) throw new Error(`There is no template ${path}.`);
      return typeof file === 'string' ? file : (partials[path]?.(data, { partials, helpers }) ?? '');
    },
    list: (subfolder) =>
      Object.keys(contents).flatMap((path) =>
        path.startsWith(`${subfolder}/`) ? [path.slice(subfolder.length + 1)] : [],
      ),
  };
}
