/** A slice keeps its whole text in memory, and these copies do not. */
export function detached(slices: string[]): string[] {
  return slices.length === 0 ? [] : `,${slices.join()}`.split(",").slice(1);
}
