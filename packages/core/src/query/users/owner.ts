import type { QueryClient } from '@tanstack/query-core'

/** The id of whoever is signed in. Without one, no one is. */
export type UserId = string | number | bigint | null | undefined

/** Version 1 had no mark. */
const VERSION = 2

/** In the state of a query or a mutation, since `dehydrate` and `hydrate` copy that whole, whatever their options. */
interface Marked {
  readonly restwright?: { readonly v: number; readonly user: string | null }
}

/** Whose data a QueryClient holds. Kept beside it, since it may outlive a provider. */
export const owners = new WeakMap<QueryClient, string | null>()

/** As text, so that a server's 7 and a browser's '7' are one user. */
export function ownerOf(user: UserId): string | null {
  return user?.toString() ?? null
}

/** Whether a state is known to be another user's, or is in a format that cannot tell. */
export function isForeign(queryClient: QueryClient, state: object): boolean {
  const mark = (state as Marked).restwright
  if (!mark) return false
  return mark.v !== VERSION || (owners.has(queryClient) && mark.user !== owners.get(queryClient))
}

/** Marks a query or a mutation as the present user's. Nothing that observers see changes, so none is told. */
export function markOwner(queryClient: QueryClient, holder: { state: object }): void {
  const user = owners.get(queryClient)
  const mark = (holder.state as Marked).restwright
  if (mark?.v === VERSION && (user === undefined || mark.user === user)) return
  if (user === undefined && !mark) return
  holder.state = { ...holder.state, restwright: user === undefined ? undefined : { v: VERSION, user } }
}
