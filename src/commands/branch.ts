import { type Baseline, loadBaseline } from '../history/history.ts';
import { explainCollision, findIdConflicts, findOutliers, type IdConflicts } from '../history/id-conflicts.ts';
import { diffProjects, type ProjectDiff } from '../history/project-diff.ts';
import { type Renumbered, renumber } from '../history/renumber.ts';
import { findStaleVersions } from '../history/stale-versions.ts';
import type { Finding } from '../plan/finding.ts';
import { hasPrd, type Project } from '../project/project.ts';
import { findDuplicates } from '../tag/duplicates.ts';
import { IdAllocator } from '../tag/id-allocator.ts';
import { NO_RESERVATIONS } from '../tag/reservations.ts';
import type { CommandContext, Holdings } from './command.ts';

export interface BranchReview {
  findings: Finding[];
  /** Absent without a base, or when neither side is in our format. */
  diff?: ProjectDiff;
  holdings: Holdings;
}

/** The project as a branch of its base. Without a base in the context, nothing is compared and IDs come by scanning. */
export class Branch {
  readonly allocator: IdAllocator;

  private constructor(
    private readonly context: CommandContext,
    private readonly loaded: Project,
    private readonly baseline: Baseline,
  ) {
    const bases = [baseline.mergeBase, baseline.tip].filter((project) => project !== undefined);
    this.allocator = new IdAllocator(loaded, bases, context.reservations ?? NO_RESERVATIONS);
  }

  static async open(context: CommandContext, loaded: Project): Promise<Branch> {
    return new Branch(context, loaded, await loadBaseline(context.history, context.config));
  }

  async renumberCollisions(): Promise<Renumbered | undefined> {
    const { history } = this.context;
    return (
      history && renumber(this.loaded, this.conflictsOf(this.loaded).collisions, this.allocator, history, this.baseline)
    );
  }

  /** Judges the IDs of `project`, which is the loaded one or a planned state of it, and compares it with the base. */
  async review(project: Project): Promise<BranchReview> {
    const { mergeBase } = this.baseline;
    const { removed, collisions, claims } = this.conflictsOf(project);
    const present = this.conflictsOf(this.loaded);
    const colliding = collisions.map(explainCollision);
    // After a merge a collision is also a duplicate, and the collision has the better way out.
    const duplicates = project.applications.filter(hasPrd).flatMap(({ prd }) => {
      const explained = collisions
        .filter(({ listed }) => listed.application.prd === prd)
        .map(({ listed }) => listed.requirement);
      return findDuplicates({ ...prd, requirements: prd.requirements.filter((each) => !explained.includes(each)) })
        .findings;
    });
    const isOurs = [mergeBase, project].some((each) => each?.claude || each?.applications.length);
    const diff = mergeBase && isOurs ? diffProjects(mergeBase, project) : undefined;
    const stale = await findStaleVersions(project, diff?.requirements ?? []);
    return {
      findings: [...this.baseline.findings, ...removed, ...colliding, ...duplicates, ...stale],
      diff,
      holdings: {
        present: present.claims,
        planned: claims,
        outliers: findOutliers(claims, this.baseline, this.context.reservations ?? NO_RESERVATIONS),
        rivals: present.collisions.flatMap(({ rival }) => (typeof rival === 'number' ? [rival] : [])),
      },
    };
  }

  private conflictsOf(project: Project): IdConflicts {
    if (!this.baseline.mergeBase) return { removed: [], collisions: [], claims: new Map() };
    return findIdConflicts(project, this.baseline, this.context.reservations ?? NO_RESERVATIONS);
  }
}
