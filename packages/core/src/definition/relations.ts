/** A list filter that takes many ids. */
export type ByIds = true
