import { Link } from 'react-router';
import type { Dataset, Field, RecordActions, Row } from '@/lib/types.ts';

/** What the table and the cards both draw. */
export interface RecordViewProps {
  dataset: Dataset;
  records: Row[];
  columns: Field[];
  actions: RecordActions;
  /** The record that was just saved. */
  savedId: number | undefined;
  renderActions: ((record: Row) => React.ReactNode) | undefined;
}

/** A record's name, which opens it where there is a page for that. */
export function RecordName({
  record,
  actions,
  children,
}: {
  record: Row;
  actions: RecordActions;
  children: React.ReactNode;
}) {
  const to = actions.detailTo ?? actions.editTo;
  if (!to) return children;
  return (
    <Link to={`${to}?id=${record._id}`} className="hover:text-primary-text hover:underline">
      {children}
    </Link>
  );
}
