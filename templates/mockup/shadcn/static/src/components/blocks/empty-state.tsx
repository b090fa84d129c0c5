import { FileQuestionMark, type LucideIcon } from 'lucide-react';
import { Card } from '@/components/ui/card.tsx';
import type { Dataset } from '@/lib/types.ts';
import { inSentence } from '@/lib/utils.ts';

type EmptyStateProps = { icon: LucideIcon; title: string; message: string; children?: React.ReactNode };

export function EmptyState({ icon: Shape, title, message, children }: EmptyStateProps) {
  return (
    <div data-slot="empty-state" className="flex flex-col items-center px-6 py-14 text-center">
      <span className="mb-4 grid size-12 place-items-center rounded-full bg-muted text-muted-foreground">
        <Shape className="size-5" />
      </span>
      <p className="max-w-full font-semibold">{title}</p>
      <p className="mt-1 text-muted-foreground">{message}</p>
      {children && <div className="mt-5">{children}</div>}
    </div>
  );
}

export function MissingRecord({ dataset }: { dataset: Dataset }) {
  return (
    <Card>
      <EmptyState
        icon={FileQuestionMark}
        title={`There is no such ${inSentence(dataset.label)}`}
        message="It may have been deleted."
      />
    </Card>
  );
}
