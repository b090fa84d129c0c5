import type { Report } from '../../blueprint/screen.ts';
import type { Ledger } from './ledger.ts';
import { pascal } from './names.ts';
import type { Access, ModulePlan, Property, Quote, Resource } from './plan.ts';
import { findProperties, isScalar, isShown, propertiesOf } from './properties.ts';

export interface ReportPlan {
  home: ModulePlan;
  report: Report;
  type: string;
  access: Access;
  formats: string[];
  headings: string[];
  /** Absent if the rows cannot be derived. */
  source?: { stem: string; columns: Property[]; sortBy: string };
  filters: Property[];
  /** Parameters that are no field of the entity. */
  unknown: Property[];
  rules: Quote[];
}

export function planReport(report: Report, by: ModulePlan, resource: Resource | undefined, ledger: Ledger): ReportPlan {
  const home = resource?.home ?? by;
  const type = home.types.claim(
    `${pascal(report.slug).replace(/Report$/, '')}Report`,
    `${pascal(report.slug)}Printout`,
  );
  const shown = resource?.properties.filter(isShown) ?? [];
  const named = (fields: Report['columns'], among: Property[]): Property[] =>
    findProperties(
      among,
      fields.map(({ name }) => name),
    );
  const columns = named(report.columns, shown);
  const filters = named(report.parameters, shown.filter(isScalar));
  const others = report.parameters.filter(({ name }) => !filters.some(({ field }) => field.name === name));
  const isDerived = resource && columns.length > 0 && columns.length === report.columns.length;
  const [group] = findProperties(shown.filter(isScalar), [report.groupBy ?? '']);
  const isOpen = !isDerived || others.length > 0;
  ledger.serve(report.sources, `\`${type}\` at \`GET /reports/${report.slug}\``, home);
  if (isOpen)
    ledger.leave(home, `${type}.rows`, isDerived ? 'parameters' : 'method', report.sources, {
      names: others.map(({ label }) => label),
    });
  if (isDerived) ledger.assume(home, 'report', { where: type, stem: resource.stem, group: group?.name });
  return {
    home,
    report,
    type,
    filters,
    access: ledger.accessFor(report.roles),
    formats: (report.formats.length > 0 ? report.formats : ['pdf']).map((format) => format.toUpperCase()),
    headings: report.columns.map(({ label }) => label),
    source: isDerived ? { stem: resource.stem, columns, sortBy: group?.name ?? 'createdAt' } : undefined,
    unknown: propertiesOf(others, type, home),
    rules: isOpen ? ledger.quotes(report.sources) : [],
  };
}
