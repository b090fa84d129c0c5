export interface Annotation {
  level: string;
  file: string | undefined;
  line: number | undefined;
  title: string | undefined;
  message: string;
}

/** The annotations that a step's log asks for. */
export function parseAnnotations(log: string): Annotation[] {
  const annotations: Annotation[] = [];
  let resumeCommand: string | undefined;
  for (const text of log.split(/\r\n|\r|\n/)) {
    // The runner also obeys a command that is indented.
    const [, command, properties = '', data = ''] = /^\s*::([^\s:]+)(?: (.*?))?::(.*)$/s.exec(text) ?? [];
    if (resumeCommand) {
      if (command === resumeCommand) resumeCommand = undefined;
    } else if (command === 'stop-commands') {
      resumeCommand = data;
    } else if (command === 'error' || command === 'warning' || command === 'notice') {
      const { file, line, title } = parseProperties(properties);
      const message = decode(data, /%(0D|0A|25)/g);
      annotations.push({ level: command, file, line: line ? Number(line) : undefined, title, message });
    }
  }
  return annotations;
}

/** Reads a GITHUB_OUTPUT file: `name=value` lines and `name<<delimiter` blocks. */
export function parseOutputs(file: string): Record<string, string> {
  const outputs: Record<string, string> = {};
  const lines = file.split('\n');
  for (let index = 0; index < lines.length; index++) {
    if (!lines[index]) continue;
    const [, name, operator, rest = ''] = /^(.+?)(=|<<)(.*)$/s.exec(lines[index] ?? '') ?? [];
    const end = operator === '<<' ? lines.indexOf(rest, index + 1) : index;
    if (!name || end < 0) throw new Error(`Malformed line in GITHUB_OUTPUT: ${lines[index]}`);
    outputs[name] = operator === '<<' ? lines.slice(index + 1, end).join('\n') : rest;
    index = end;
  }
  return outputs;
}

function parseProperties(text: string): Record<string, string> {
  const pairs = [...text.matchAll(/(\w+)=([^,]*)/g)];
  return Object.fromEntries(pairs.map(([, name, value = '']) => [name, decode(value, /%(0D|0A|25|3A|2C)/g)]));
}

function decode(text: string, escapes: RegExp): string {
  return text.replace(escapes, (sequence) => decodeURIComponent(sequence));
}
