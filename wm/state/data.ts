export function pickFields<T, F extends keyof T>(source: T, fields: readonly F[]): Pick<T, F> {
  const picked = {} as Pick<T, F>;
  for (const field of fields) picked[field] = source[field];
  return picked;
}

/** Compares plain data by value, and windows and workspaces by identity. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const isPlain = (it: unknown): it is Record<string, unknown> =>
    Array.isArray(it) || (it as object | null)?.constructor === Object;
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (!isSameData(a[key], b[key])) return false;
  for (const key in b) if (b[key] !== undefined && !(key in a)) return false;
  return true;
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
