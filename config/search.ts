/** The index of the last of some ascending numbers that is at most `value`, or 0. */
export function lastAtMost(ascending: number[], value: number): number {
  let [low, high] = [0, ascending.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (ascending[middle]! <= value) low = middle;
    else high = middle;
  }
  return low;
}
