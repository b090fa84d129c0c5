import { ActionButton } from '@/components/blocks/actions.tsx';
import { RecordDetails } from '@/components/blocks/record-details.tsx';
import { Avatar, AvatarFallback } from '@/components/ui/avatar.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useRole } from '@/lib/role.ts';
import { useStored } from '@/lib/store.ts';
import type { Field, Values } from '@/lib/types.ts';

export function Profile({ fields, values }: { fields: Field[]; values: Values }) {
  const { slug, label, user } = useRole();
  const [profile, save] = useStored(`profile/${slug}`, values);
  return (
    <div data-slot="profile" className="max-w-3xl space-y-5">
      <Card className="flex flex-wrap items-center gap-4 p-5">
        <Avatar className="size-16 text-lg">
          <AvatarFallback>{user.initials}</AvatarFallback>
        </Avatar>
        <div className="min-w-0 flex-1 basis-40">
          <p className="text-lg font-semibold tracking-tight">{user.name}</p>
          <p className="mb-1.5 text-muted-foreground">{user.email}</p>
          <Badge>
            <span className="truncate">{label}</span>
          </Badge>
        </div>
        <ActionButton
          action={{ label: 'Edit profile', done: 'Profile saved.', inputs: fields }}
          record={profile}
          onDone={save}
        />
      </Card>
      <RecordDetails fields={fields} record={profile} />
    </div>
  );
}
