import { ArrowRight } from 'lucide-react';
import { Link } from 'react-router';
import { Icon, IconTile } from '@/components/blocks/icon.tsx';
import { StatusBadge } from '@/components/fields/field-value.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card, CardHeader, CardTitle } from '@/components/ui/card.tsx';
import { Table, TableBody, TableCell, TableRow } from '@/components/ui/table.tsx';
import type { Option, PageLink, Tone } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { formatDate } from '@/lib/values.ts';

export type Shortcut = PageLink & { icon: string };
export type Stat = Shortcut & { count: number; breakdown?: (Option & { count: number })[] };
export type Recent = PageLink & { rows?: { title: string; subtitle?: string; status?: Option; to: string }[] };

const FILLS = {
  neutral: 'bg-neutral',
  info: 'bg-info',
  success: 'bg-success',
  warning: 'bg-warning',
  danger: 'bg-destructive',
} satisfies Record<Tone, string>;

/** Statuses that share a tone are told apart by its strength. */
function sharesOf(breakdown: NonNullable<Stat['breakdown']>) {
  const shares = breakdown.filter((share) => share.count > 0);
  return shares.map(({ label, count, tone = 'neutral' }, index) => {
    const earlier = shares.slice(0, index).filter((share) => (share.tone ?? 'neutral') === tone).length;
    return { label, count, fill: FILLS[tone], opacity: 0.6 ** earlier };
  });
}

export function StatCards({ stats }: { stats: Stat[] }) {
  const fitsThrees = stats.length % 3 === 0 || stats.length === 5;
  return (
    <div
      data-slot="stat-cards"
      className={cn(
        'grid grid-cols-1 gap-4 empty:hidden sm:grid-cols-2',
        stats.length > 2 && (fitsThrees ? 'xl:grid-cols-3' : 'xl:grid-cols-4'),
      )}
    >
      {stats.map(({ label, to, icon, count, breakdown = [] }) => (
        <Card key={to} className="relative space-y-3 p-5 transition-colors hover:border-primary">
          <div className="flex items-start justify-between gap-3">
            <div className="min-w-0 space-y-1">
              <Link to={to} className="block truncate font-medium text-muted-foreground after:absolute after:inset-0">
                {label}
              </Link>
              <p className="text-3xl font-semibold tabular-nums tracking-tight">{count}</p>
            </div>
            <IconTile name={icon} />
          </div>
          <div className="flex h-1.5 gap-0.5 overflow-hidden rounded-full empty:hidden">
            {sharesOf(breakdown).map((share, index) => (
              <span key={index} className={share.fill} style={{ flexGrow: share.count, opacity: share.opacity }} />
            ))}
          </div>
          <ul className="flex flex-wrap gap-x-3 gap-y-1 text-xs text-muted-foreground empty:hidden">
            {sharesOf(breakdown).map((share, index) => (
              <li key={index} className="flex min-w-0 items-center gap-1.5">
                <span className={cn('size-2 shrink-0 rounded-full', share.fill)} style={{ opacity: share.opacity }} />
                <span className="truncate">{share.label}</span>
                <span className="font-medium tabular-nums text-foreground">{share.count}</span>
              </li>
            ))}
          </ul>
        </Card>
      ))}
    </div>
  );
}

export function Shortcuts({ shortcuts }: { shortcuts: Shortcut[] }) {
  return (
    <nav aria-label="Shortcuts" className="flex flex-wrap gap-2 empty:hidden">
      {shortcuts.map(({ label, to, icon }) => (
        <Button key={to} asChild variant="outline">
          <Link to={to}>
            <Icon name={icon} className="text-primary-text" />
            <span className="truncate">{label}</span>
          </Link>
        </Button>
      ))}
    </nav>
  );
}

export function RecentRecords({ lists }: { lists: Recent[] }) {
  return (
    <div data-slot="recent-records" className="grid grid-cols-1 gap-4 md:grid-cols-2">
      {lists.map(({ label, to, rows }) => (
        <Card key={to} className="overflow-hidden md:last:odd:col-span-2">
          <CardHeader className="flex items-center justify-between gap-3 space-y-0">
            <CardTitle>{label}</CardTitle>
            <Link
              to={to}
              className="flex shrink-0 items-center gap-1 text-xs font-medium text-primary-text hover:underline"
            >
              View all <ArrowRight className="size-3.5" />
            </Link>
          </CardHeader>
          <Table aria-label={label}>
            <TableBody>
              {rows?.map((row, index) => (
                <TableRow key={index}>
                  <TableCell className="w-full max-w-0">
                    <Link to={row.to} className="block hover:text-primary-text">
                      <span className="block truncate font-medium">{row.title}</span>
                      {row.subtitle && (
                        <span className="block truncate text-xs text-muted-foreground">
                          {formatDate(row.subtitle, true)}
                        </span>
                      )}
                    </Link>
                  </TableCell>
                  <TableCell className="text-right">{row.status && <StatusBadge option={row.status} />}</TableCell>
                </TableRow>
              ))}
            </TableBody>
          </Table>
        </Card>
      ))}
    </div>
  );
}
