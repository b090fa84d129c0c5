/** Today in UTC as YYYY-MM-DD, or the day of `SOURCE_DATE_EPOCH`. Nothing if that is set to something else. */
export function dateOf(now: Date, sourceDateEpoch: string | undefined): string | undefined {
  if (sourceDateEpoch && !/^\d{1,11}$/.test(sourceDateEpoch)) return undefined;
  return (sourceDateEpoch ? new Date(Number(sourceDateEpoch) * 1000) : now).toISOString().slice(0, 10);
}
