import { ListChecks, X } from 'lucide-react';
import { useFrame } from '@/components/layout/frame.ts';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import type { InferredField, Requirement, RequirementDetail } from '@/lib/types.ts';

export type Traceability = { requirements?: Requirement[]; inferredFields?: InferredField[] };

export function RequirementsToggle() {
  const { showsRequirements, setShowsRequirements } = useFrame();
  return (
    <Button
      variant="ghost"
      size="sm"
      aria-label="Requirements"
      aria-expanded={showsRequirements}
      className="aria-expanded:bg-primary-soft aria-expanded:text-primary-text max-sm:px-2"
      onClick={() => setShowsRequirements(!showsRequirements)}
    >
      <ListChecks />
      <span className="max-sm:hidden">Requirements</span>
    </Button>
  );
}

export function RequirementsPanel({ requirements = [], inferredFields }: Traceability) {
  const { showsRequirements, setShowsRequirements } = useFrame();
  if (!showsRequirements) return null;
  return (
    <aside
      aria-label="Behind this screen"
      className="fixed bottom-0 right-0 top-14 z-20 !m-0 w-96 max-w-full overflow-y-auto border-l bg-card max-xl:shadow-xl"
    >
      <div className="sticky top-0 flex items-center justify-between border-b bg-card py-2 pl-5 pr-3">
        <h2 className="font-semibold">Behind this screen</h2>
        <Button variant="ghost" size="icon" aria-label="Close panel" onClick={() => setShowsRequirements(false)}>
          <X />
        </Button>
      </div>
      {requirements.length === 0 && (
        <p className="p-5 text-muted-foreground">Every role has this screen. No requirement asks for it.</p>
      )}
      <ul className="divide-y">
        {requirements.map(({ id, category, version, text, details, updates }, index) => (
          <li key={index} className="space-y-2 px-5 py-4">
            <p className="flex flex-wrap items-center gap-2 text-xs text-muted-foreground">
              <Badge className="font-mono">{id ?? 'No ID yet'}</Badge>
              {category}
              <span className="ml-auto">{version}</span>
            </p>
            <p>{text}</p>
            <Details details={details} />
            {updates?.map((update, position) => (
              <div key={position} className="space-y-1 rounded-md bg-muted p-3">
                <p className="text-xs font-medium text-info-text">
                  {update.version ? `Updated in ${update.version}` : 'Updated'}
                </p>
                <p>{update.text}</p>
                <Details details={update.details} />
              </div>
            ))}
          </li>
        ))}
      </ul>
      {inferredFields && (
        <section className="space-y-2 border-t px-5 py-4">
          <h3 className="font-semibold">Fields that no model states</h3>
          {inferredFields.map(({ label, origin, sources }, index) => (
            <div key={index} className="flex items-start justify-between gap-3">
              <p className="min-w-0">
                {label}
                <span className="block text-xs text-muted-foreground">
                  {sources ? `From ${sources.join(', ')}` : 'No requirement names it'}
                </span>
              </p>
              <Badge variant={origin === 'assumed' ? 'warning' : 'info'} className="shrink-0">
                {origin === 'assumed' ? 'Assumed' : 'Inferred'}
              </Badge>
            </div>
          ))}
        </section>
      )}
    </aside>
  );
}

function Details({ details }: { details: RequirementDetail[] | undefined }) {
  if (!details) return null;
  return (
    <ul className="list-disc space-y-0.5 pl-5 text-muted-foreground">
      {details.map((detail, index) => (
        <li key={index}>
          {detail.text}
          <Details details={detail.details} />
        </li>
      ))}
    </ul>
  );
}
