// The package's own declarations are hidden by its `exports` field.
declare module 'windows-1252' {
  export function encode(text: string, options: { mode: 'fatal' }): Uint16Array;
  export function decode(bytes: Uint8Array): string;
}
