const COMMENT_LINE = /\S.{0,105}(?= |$)|\S+/g;

/** A Java string literal. */
export function javaString(text: string): string {
  const escaped = oneLine(text).replace(/["\\]/g, '\\$&');
  return `"${escaped.replace(/\$(?=\{)/g, octal)}"`;
}

/** A Java string literal with nothing in it that JTE's own parser could act on. */
export function jteString(text: string): string {
  return `"${oneLine(text).replace(/["\\@`$<>{}]/g, octal)}"`;
}

/** Text between the tags of a JTE template, or in an attribute. */
export function jteText(text: string): string {
  return oneLine(text).replace(/[&<>"'@`$\\{}]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `//` lines. Java reads a Unicode escape even in a comment, unless the backslash is doubled. */
export function javaComment(text: string, indent: string): string {
  const safe = oneLine(text).replaceAll('\\', '\\\\');
  return (safe.match(COMMENT_LINE) ?? []).map((line) => `// ${line}`).join(`\n${indent}`);
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

// Java turns a Unicode escape back into its character before it parses, so that of a quote would end the string.
function octal(character: string): string {
  return `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
}
