import { Bold, Heading, Italic, List, ListOrdered, Underline } from 'lucide-react';
import { useState } from 'react';
import type { ControlProps } from '@/components/fields/control.ts';
import { htmlOf } from '@/components/fields/field-value.tsx';
import { Button } from '@/components/ui/button.tsx';
import { controlClasses } from '@/components/ui/input.tsx';
import { cn } from '@/lib/utils.ts';

const tools = [
  { label: 'Bold', Shape: Bold, command: 'bold' },
  { label: 'Italic', Shape: Italic, command: 'italic' },
  { label: 'Underline', Shape: Underline, command: 'underline' },
  { label: 'Heading', Shape: Heading, command: 'formatBlock', argument: 'h3' },
  { label: 'Bulleted list', Shape: List, command: 'insertUnorderedList' },
  { label: 'Numbered list', Shape: ListOrdered, command: 'insertOrderedList' },
];

export function RichTextEditor({ value, onChange, aria }: ControlProps) {
  // Set once: the browser owns the content from then on, and with it the caret.
  const [content] = useState({ __html: htmlOf(value) });
  const change = ({ currentTarget: { innerHTML, innerText } }: React.FormEvent<HTMLDivElement>) =>
    onChange(innerText.trim() ? { html: innerHTML, text: innerText.trim() } : null);
  return (
    <div>
      <div
        role="group"
        aria-label="Formatting"
        className="flex gap-0.5 rounded-t-md border border-b-0 border-input bg-muted p-1"
      >
        {tools.map(({ label, Shape, command, argument }) => (
          <Button
            key={label}
            variant="ghost"
            size="icon"
            aria-label={label}
            className="hover:bg-card"
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => document.execCommand(command, false, argument)}
          >
            <Shape />
          </Button>
        ))}
      </div>
      <div
        {...aria}
        role="textbox"
        aria-multiline
        contentEditable
        className={cn(controlClasses, 'rich-text min-h-44 rounded-t-none py-2.5')}
        dangerouslySetInnerHTML={content}
        onInput={change}
      />
    </div>
  );
}
