import boxen from 'boxen';

export function banner(text: string, title?: string): string {
  return boxen(text, { title, padding: { left: 2, right: 2 }, borderStyle: 'round' });
}
