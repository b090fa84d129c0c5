/**
 * Every elementary cycle of two or more nodes, by Johnson's algorithm, up to `limit`. Each starts at its earliest node.
 * The search keeps its own stack, because a chain of dependencies can be longer than the call stack is deep.
 */
export function findCycles<Node>(graph: ReadonlyMap<Node, readonly Node[]>, limit: number): Node[][] {
  const remaining = new RemainingGraph(graph);
  const cycles: Node[][] = [];
  for (const start of graph.keys()) {
    if (!remaining.has(start)) continue;
    for (const cycle of cyclesThrough(start, (node) => remaining.successors(node))) {
      if (cycles.push(cycle) >= limit) return cycles;
    }
    remaining.remove(start);
  }
  return cycles;
}

function* cyclesThrough<Node>(start: Node, successors: (node: Node) => Node[]): Generator<Node[]> {
  const blocked = new Set([start]);
  const waitingOn = new Map<Node, Set<Node>>();
  const path = [{ node: start, next: successors(start).values(), closes: false }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const step = top.next.next();
    if (!step.done) {
      if (step.value === start) {
        top.closes = true;
        yield path.map(({ node }) => node);
      } else if (!blocked.has(step.value)) {
        blocked.add(step.value);
        path.push({ node: step.value, next: successors(step.value).values(), closes: false });
      }
      continue;
    }
    path.pop();
    const below = path.at(-1);
    if (top.closes && below) below.closes = true;
    if (top.closes) unblock(top.node, blocked, waitingOn);
    else for (const next of successors(top.node)) waitingOn.set(next, (waitingOn.get(next) ?? new Set()).add(top.node));
  }
}

function unblock<Node>(first: Node, blocked: Set<Node>, waitingOn: Map<Node, Set<Node>>): void {
  const queue = [first];
  for (const node of queue) {
    if (blocked.delete(node)) queue.push(...(waitingOn.get(node) ?? []));
    waitingOn.delete(node);
  }
}

/** Keeps only nodes with a way in and a way out, so that a graph without cycles costs no search at all. */
class RemainingGraph<Node> {
  private readonly edges = new Map<Node, { out: Set<Node>; in: Set<Node> }>();

  constructor(graph: ReadonlyMap<Node, readonly Node[]>) {
    for (const [node, targets] of graph) {
      const out = new Set(targets.filter((target) => target !== node && graph.has(target)));
      this.edges.set(node, { out, in: new Set() });
    }
    for (const [node, { out }] of this.edges) for (const target of out) this.edges.get(target)?.in.add(node);
    for (const node of graph.keys()) if (this.isDeadEnd(node)) this.remove(node);
  }

  has(node: Node): boolean {
    return this.edges.has(node);
  }

  successors(node: Node): Node[] {
    return [...(this.edges.get(node)?.out ?? [])];
  }

  remove(first: Node): void {
    const queue = [first];
    for (const node of queue) {
      const own = this.edges.get(node);
      this.edges.delete(node);
      for (const neighbour of [...(own?.out ?? []), ...(own?.in ?? [])]) {
        this.edges.get(neighbour)?.in.delete(node);
        this.edges.get(neighbour)?.out.delete(node);
        if (this.isDeadEnd(neighbour)) queue.push(neighbour);
      }
    }
  }

  private isDeadEnd(node: Node): boolean {
    const own = this.edges.get(node);
    return own !== undefined && (own.in.size === 0 || own.out.size === 0);
  }
}
