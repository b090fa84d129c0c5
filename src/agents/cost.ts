/** Unknown, not zero, when no cost was reported. */
export function totalCost(...costs: (number | undefined)[]): number | undefined {
  const known = costs.filter((cost) => cost !== undefined);
  return known.length > 0 ? Number(known.reduce((sum, cost) => sum + cost).toFixed(6)) : undefined;
}

export function dollars(costUsd: number | undefined): string {
  return costUsd === undefined ? '-' : `$${costUsd.toFixed(2)}`;
}
