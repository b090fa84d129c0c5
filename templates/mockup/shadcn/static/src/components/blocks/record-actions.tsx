import { ArrowDown, ArrowUp, Ellipsis, Eye, Pencil, Trash } from 'lucide-react';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { toast } from 'sonner';
import { ActionButton, ActionDialog, DeleteDialog } from '@/components/blocks/actions.tsx';
import { Button } from '@/components/ui/button.tsx';
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuTrigger,
} from '@/components/ui/dropdown-menu.tsx';
import { Switch } from '@/components/ui/switch.tsx';
import { useRecords } from '@/lib/store.ts';
import type { Action, Dataset, RecordActions, Row, Values } from '@/lib/types.ts';
import { cn, inSentence } from '@/lib/utils.ts';
import { read, titleOf } from '@/lib/values.ts';

type Subject = { dataset: Dataset; record: Row };

/** What an action changes in a record: its inputs, and the field that it sets. */
function changesOf({ sets }: Action, record: Row, inputs: Values): Values {
  if (!sets || Object.hasOwn(inputs, sets.field)) return inputs;
  const current = read(record, sets.field);
  if (typeof current === 'boolean')
    return { ...inputs, [sets.field]: sets.value === undefined ? !current : sets.value === 'true' };
  return { ...inputs, [sets.field]: sets.value ?? current };
}

function isDone({ sets }: Action, record: Row): boolean {
  return sets !== undefined && String(read(record, sets.field)) === sets.value;
}

/** At the end of a row or the foot of a card. */
export function RowActions({
  dataset,
  record,
  detailTo,
  editTo,
  canDelete,
  actions,
  children,
}: Subject & RecordActions & { children: React.ReactNode }) {
  const { update } = useRecords(dataset);
  const [chosen, choose] = useState<Action>();
  const title = titleOf(dataset, record);
  return (
    <div data-slot="row-actions" className="flex items-center justify-end">
      {children}
      {detailTo && (
        <Button asChild variant="ghost" size="icon" title="View" aria-label={`View ${title}`}>
          <Link to={`${detailTo}?id=${record._id}`}>
            <Eye />
          </Link>
        </Button>
      )}
      {editTo && (
        <Button asChild variant="ghost" size="icon" title="Edit" aria-label={`Edit ${title}`}>
          <Link to={`${editTo}?id=${record._id}`}>
            <Pencil />
          </Link>
        </Button>
      )}
      {canDelete && (
        <DeleteDialog dataset={dataset} record={record}>
          <Button
            variant="ghost"
            size="icon"
            title="Delete"
            aria-label={`Delete ${title}`}
            className="hover:bg-destructive-soft hover:text-destructive-text"
          >
            <Trash />
          </Button>
        </DeleteDialog>
      )}
      {actions && (
        <DropdownMenu>
          <DropdownMenuTrigger asChild>
            <Button variant="ghost" size="icon" title="More actions" aria-label={`More actions for ${title}`}>
              <Ellipsis />
            </Button>
          </DropdownMenuTrigger>
          <DropdownMenuContent>
            {actions.map((action, index) => (
              <DropdownMenuItem key={index} disabled={isDone(action, record)} onSelect={() => choose(action)}>
                {action.label}
              </DropdownMenuItem>
            ))}
          </DropdownMenuContent>
        </DropdownMenu>
      )}
      {chosen && (
        <ActionDialog
          open
          onOpenChange={() => choose(undefined)}
          action={chosen}
          subject={title}
          onDone={(inputs) => update(record._id, changesOf(chosen, record, inputs))}
        />
      )}
    </div>
  );
}

/** Beside the heading of a record's own page. */
export function RecordButtons({
  dataset,
  record,
  editTo,
  canDelete,
  toggle,
  actions,
  backTo,
}: Subject & RecordActions & { backTo?: string }) {
  const { update } = useRecords(dataset);
  const navigate = useNavigate();
  return (
    <>
      {toggle && <RecordToggle dataset={dataset} record={record} toggle={toggle} isLabelled className="mr-2" />}
      {actions?.map((action, index) => (
        <ActionButton
          key={index}
          action={action}
          subject={titleOf(dataset, record)}
          disabled={isDone(action, record)}
          onDone={(inputs) => update(record._id, changesOf(action, record, inputs))}
        />
      ))}
      {canDelete && (
        <DeleteDialog dataset={dataset} record={record} onDeleted={() => backTo && navigate(backTo)}>
          <Button variant="outline" className="text-destructive-text">
            <Trash /> Delete
          </Button>
        </DeleteDialog>
      )}
      {editTo && (
        <Button asChild>
          <Link to={`${editTo}?id=${record._id}`}>
            <Pencil /> Edit
          </Link>
        </Button>
      )}
    </>
  );
}

type RecordToggleProps = Subject & {
  toggle: NonNullable<RecordActions['toggle']>;
  isLabelled?: boolean;
  className?: string;
};

export function RecordToggle({ dataset, record, toggle, isLabelled, className }: RecordToggleProps) {
  const { update } = useRecords(dataset);
  const title = titleOf(dataset, record);
  const change = (isOn: boolean) => {
    update(record._id, { [toggle.field]: isOn ? toggle.on : toggle.off });
    toast.success(`${title}: ${inSentence(toggle.label)} is ${isOn ? 'on' : 'off'}.`);
  };
  return (
    <label className={cn('flex w-fit items-center gap-2 font-medium', className)}>
      <Switch
        aria-label={`${toggle.label}: ${title}`}
        checked={read(record, toggle.field) === toggle.on}
        onCheckedChange={change}
      />
      {isLabelled && toggle.label}
    </label>
  );
}

export function MoveButtons({
  title,
  onUp,
  onDown,
}: {
  title: string;
  onUp: (() => void) | undefined;
  onDown: (() => void) | undefined;
}) {
  return (
    <>
      <Button
        variant="ghost"
        size="icon"
        title="Move up"
        aria-label={`Move ${title} up`}
        disabled={!onUp}
        onClick={onUp}
      >
        <ArrowUp />
      </Button>
      <Button
        variant="ghost"
        size="icon"
        title="Move down"
        aria-label={`Move ${title} down`}
        disabled={!onDown}
        onClick={onDown}
      >
        <ArrowDown />
      </Button>
    </>
  );
}
