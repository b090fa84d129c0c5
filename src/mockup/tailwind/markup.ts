const MARKUP = /[&<>"]|\{(?=\{)/g;
const MARKUP_IN_SINGLE_QUOTES = /[&<>']|\{(?=\{)/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const IDENTIFIER = /^[a-z_]\w*$/i;

function entity(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}

/** For text, comments and double-quoted attributes. The result holds none of the server's `{{SLOT}}` marks. */
export function html(text: unknown): string {
  return String(text ?? '').replace(MARKUP, entity);
}

/** A string literal for an Alpine expression. */
export function js(text: string): string {
  return html(`'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`);
}

/** What follows an object in an Alpine expression to reach its property. */
export function member(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${js(name)}]`;
}

export function jsonAttribute(name: string, value: unknown): string {
  return `${name}='${JSON.stringify(value).replace(MARKUP_IN_SINGLE_QUOTES, entity)}'`;
}
