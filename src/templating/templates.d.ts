// Templates are precompiled when they are imported: see scripts/precompile-template.ts.
declare module '*.hbs' {
  const specification: TemplateSpecification;
  export default specification;
}

declare module 'handlebars/runtime.js' {
  import Handlebars from 'handlebars';
  export default Handlebars;
}

declare module '*?folder' {
  const contents: Record<string, TemplateSpecification | string>;
  export default contents;
}
