import { Bell, BellOff, Check, CheckCheck } from 'lucide-react';
import { toast } from 'sonner';
import { EmptyState } from '@/components/blocks/empty-state.tsx';
import { Pager, usePaging } from '@/components/blocks/pager.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { Tabs, TabsContent, TabsList, TabsTrigger } from '@/components/ui/tabs.tsx';
import { useNotifications } from '@/lib/role.ts';
import type { Row } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { formatDate } from '@/lib/values.ts';

export function MarkAllRead() {
  const { records, replace } = useNotifications();
  const markAll = () => {
    replace(records.map((record) => ({ ...record, read: true })));
    toast.success('All notifications marked as read.');
  };
  return (
    <Button variant="outline" disabled={records.every((record) => record.read)} onClick={markAll}>
      <CheckCheck /> Mark all as read
    </Button>
  );
}

export function NotificationTabs() {
  const { records } = useNotifications();
  const tabs = Object.entries({
    All: records,
    Unread: records.filter((record) => !record.read),
    Read: records.filter((record) => record.read),
  });
  return (
    <Card className="overflow-hidden">
      <Tabs defaultValue="All">
        <TabsList className="border-b px-5">
          {tabs.map(([name, items]) => (
            <TabsTrigger key={name} value={name}>
              {name} <Badge variant="neutral">{items.length}</Badge>
            </TabsTrigger>
          ))}
        </TabsList>
        {tabs.map(([name, items]) => (
          <TabsContent key={name} value={name}>
            <NotificationList items={items} />
          </TabsContent>
        ))}
      </Tabs>
    </Card>
  );
}

function NotificationList({ items }: { items: Row[] }) {
  const { update } = useNotifications();
  const paging = usePaging(items);
  if (items.length === 0) return <EmptyState icon={BellOff} title="Nothing here" message="You are all caught up." />;
  return (
    <>
      <ul className="divide-y">
        {paging.visible.map(({ _id, title, message, time, read }) => (
          <li key={_id} className="flex items-start gap-3 px-5 py-3.5">
            <span
              className={cn(
                'relative grid size-9 shrink-0 place-items-center rounded-full',
                read ? 'bg-muted text-muted-foreground' : 'bg-primary-soft text-primary-text',
              )}
            >
              <Bell className="size-4" />
              {!read && (
                <span
                  role="img"
                  aria-label="Unread"
                  className="absolute right-0 top-0 size-2.5 rounded-full bg-primary ring-2 ring-card"
                />
              )}
            </span>
            <div className="min-w-0 flex-1">
              <p className={cn(!read && 'font-semibold')}>{String(title)}</p>
              <p className="text-muted-foreground">{String(message)}</p>
              <p className="mt-0.5 text-xs text-muted-foreground">{formatDate(String(time), true)}</p>
            </div>
            {!read && (
              <Button
                variant="ghost"
                size="icon"
                title="Mark as read"
                aria-label={`Mark ${title} as read`}
                onClick={() => update(_id, { read: true })}
              >
                <Check />
              </Button>
            )}
          </li>
        ))}
      </ul>
      <Pager paging={paging} />
    </>
  );
}
