/** A symbol, so that a spread keeps the mark and JSON drops it. */
export const OPTIMISTIC: unique symbol = /* @__PURE__ */ Symbol.for('restwright.optimistic')

interface Marked {
  /** `saved` is the item as the API has it, unless it is still being created. */
  readonly [OPTIMISTIC]?: { readonly saved: object | undefined }
}

/**
 * Whether an item shows a change that the API has not confirmed. A created one then has a temporary id.
 *
 * @example
 * <li aria-busy={isOptimistic(post)}>{post.title}</li>
 */
export function isOptimistic(item: object): boolean {
  return OPTIMISTIC in item
}

/** The item without the changes that are pending. */
export function savedOf<Item extends object>(item: Item): Item | undefined {
  return isOptimistic(item) ? ((item as Marked)[OPTIMISTIC]!.saved as Item | undefined) : item
}
