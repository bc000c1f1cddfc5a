// How users write the regions of a monitor: as shares of its width, from left to right.
import { UserError } from "./user_error.ts";
import { decimal, type ValueType } from "./values.ts";

export const MOST_REGIONS = 6;
export const REGION_SHARE: ValueType<number> = decimal(0.05, 1);

/** Lets 0.33 stand for a third, and 0.17 for a sixth. */
const TOLERANCE = 0.025;

export function checkShares(shares: readonly number[]): void {
  if (shares.length > MOST_REGIONS) {
    throw new UserError(`a monitor can have ${MOST_REGIONS} regions at most`);
  }
  const sum = shares.reduce((all, each) => all + each, 0);
  if (Math.abs(sum - 1) <= TOLERANCE) return;
  throw new UserError(
    `regions must add up to 1, as 0.25 0.5 0.25 do, and these make ${Number(sum.toFixed(3))}`,
  );
}
