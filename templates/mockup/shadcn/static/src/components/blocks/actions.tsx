import { Download, Upload } from 'lucide-react';
import { useState } from 'react';
import { toast } from 'sonner';
import { IconTile } from '@/components/blocks/icon.tsx';
import { Form } from '@/components/fields/form.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import {
  Dialog,
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
} from '@/components/ui/dialog.tsx';
import { useRecords } from '@/lib/store.ts';
import type { Action, Dataset, Row, Values } from '@/lib/types.ts';
import { inSentence } from '@/lib/utils.ts';
import { titleOf } from '@/lib/values.ts';

type ActionProps = {
  action: Action;
  /** The name of the record that it is done to. */
  subject?: string;
  /** What its inputs start with. */
  record?: Values;
  onDone?: (inputs: Values) => void;
};

type ActionDialogProps = ActionProps & {
  open: boolean;
  onOpenChange: (open: boolean) => void;
  children?: React.ReactNode;
};

/** Asks for an action's inputs, or else for a confirmation. The child opens it. */
export function ActionDialog({ action, subject, record, onDone, open, onOpenChange, children }: ActionDialogProps) {
  const finish = (inputs: Values) => {
    onDone?.(inputs);
    onOpenChange(false);
    toast.success(action.done);
  };
  const prompt = action.inputs ? 'Fill in the details to continue.' : 'Do you want to go ahead?';
  return (
    <Dialog open={open} onOpenChange={onOpenChange}>
      {children && <DialogTrigger asChild>{children}</DialogTrigger>}
      <DialogContent>
        <DialogHeader>
          <DialogTitle>{action.label}</DialogTitle>
          <DialogDescription>{subject ? `This applies to “${subject}”. ${prompt}` : prompt}</DialogDescription>
        </DialogHeader>
        <Form fields={action.inputs ?? []} record={record} isNarrow className="grid grid-cols-1 gap-6" onValid={finish}>
          <DialogFooter>
            <CancelButton />
            <Button type="submit">{record ? 'Save changes' : 'Confirm'}</Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}

export function ActionButton({ disabled = false, ...props }: ActionProps & { disabled?: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const { label } = props.action;
  return (
    <ActionDialog {...props} open={isOpen} onOpenChange={setOpen}>
      <Button variant="outline" disabled={disabled}>
        {/^(export|download)\b/i.test(label) && <Download />}
        {/^(import|upload)\b/i.test(label) && <Upload />}
        <span className="truncate">{label}</span>
      </Button>
    </ActionDialog>
  );
}

/** A story that has no screen of its own yet. */
export function ActionPanel({ action }: { action: Action }) {
  return (
    <Card data-slot="action-panel" className="flex flex-wrap items-start gap-4 p-5">
      <IconTile name="bolt" />
      <div className="min-w-0 flex-1 basis-52 space-y-1">
        <h2 className="font-semibold">{action.label}</h2>
        {action.story && <p className="max-w-3xl text-muted-foreground">{action.story.text}</p>}
        <ul className="list-disc pl-5 text-muted-foreground empty:hidden">
          {action.story?.details?.map((detail, index) => (
            <li key={index}>{detail}</li>
          ))}
        </ul>
      </div>
      <ActionButton action={action} />
    </Card>
  );
}

type DeleteDialogProps = { dataset: Dataset; record: Row; onDeleted?: () => void; children: React.ReactNode };

export function DeleteDialog({ dataset, record, onDeleted, children }: DeleteDialogProps) {
  const { remove } = useRecords(dataset);
  const confirm = () => {
    remove(record._id);
    toast.success(`${dataset.label} deleted.`);
    onDeleted?.();
  };
  return (
    <Dialog>
      <DialogTrigger asChild>{children}</DialogTrigger>
      <DialogContent>
        <DialogHeader>
          <DialogTitle>Delete this {inSentence(dataset.label)}?</DialogTitle>
          <DialogDescription>“{titleOf(dataset, record)}” will be removed. This cannot be undone.</DialogDescription>
        </DialogHeader>
        <DialogFooter>
          <CancelButton />
          <DialogClose asChild>
            <Button variant="destructive" onClick={confirm}>
              Delete
            </Button>
          </DialogClose>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}

function CancelButton() {
  return (
    <DialogClose asChild>
      <Button variant="outline">Cancel</Button>
    </DialogClose>
  );
}
