'use client'

import type { ApiResource, DraftValues, EntityOf } from '@restwright/core'
import {
  type DraftSetting,
  DraftStore,
  fillDraftOutlines,
  type Item,
  openDraft,
  type OptionsArgument,
  placeHeaders,
  savedOf,
} from '@restwright/core/internal/query'
import { useQueryClient } from '@tanstack/react-query'
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import type { DraftHookOptions, DraftState, FormValues, ReadItem } from './draft-state.ts'
import { useBinding } from './provider.ts'

interface Session {
  /** The resource, its parents, the client and the headers. */
  readonly place: string
  readonly id: unknown
  readonly store: DraftStore
  readonly update: (setting: DraftSetting) => void
}

/**
 * The state of a form that edits an item, or without one creates it. A refetch keeps what the user typed.
 *
 * @example
 * const { values, set, firstErrors, save } = useDraft(blog.posts, post)
 * <input value={values.title} onChange={(event) => set('title', event.target.value)} />
 */
export function useDraft<R extends ApiResource>(
  resource: R,
  item: NoInfer<EntityOf<R>>,
  ...options: OptionsArgument<NoInfer<DraftHookOptions<R>>>
): DraftState<R>
export function useDraft<R extends ApiResource>(
  resource: R,
  ...rest: {} extends DraftHookOptions<R>
    ? [item?: NoInfer<ReadItem<R>> | undefined, options?: NoInfer<DraftHookOptions<R>>]
    : [item: NoInfer<ReadItem<R>> | undefined, options: NoInfer<DraftHookOptions<R>>]
): DraftState<R, Partial<DraftValues<R, FormValues<R>>>, FormValues<R>>
export function useDraft(resource: ApiResource, item?: unknown, given: object = {}): unknown {
  const options = given as DraftSetting['options']
  const { runner, resource: model = resource.$model } = useBinding(resource, options.client)
  const setting = { runner, queryClient: useQueryClient(), options }
  fillDraftOutlines(model)
  // Taken as saved, an optimistic change would make its rollback wipe the form.
  const entity = item ? (savedOf(item as Item) ?? (item as Item)) : undefined
  const id = entity?.[model.entity.$entity.id]
  const place = JSON.stringify([
    model.api,
    model.name,
    runner.name,
    Object.values(options.params ?? {}).map(String),
    placeHeaders(model, options.headers),
  ])

  const start = (): Session => {
    let latest = setting
    return {
      place,
      id,
      update: (next) => void (latest = next),
      store: new DraftStore((from, onWrite) => openDraft(model, from, () => latest, onWrite), entity),
    }
  }
  const [kept, keep] = useState(start)
  let session = kept
  if (kept.place !== place || kept.id !== id) {
    const isJustCreated =
      kept.place === place &&
      kept.id === undefined &&
      kept.store.read().saved?.[model.entity.$entity.id] === id
    session = isJustCreated ? { ...kept, id } : start()
    keep(session)
  }

  const { store, update } = session
  useEffect(() => {
    update(setting)
    store.follow(entity)
  })
  const snapshot = useSyncExternalStore(store.subscribe, store.read, store.read)
  return useMemo(() => ({ ...snapshot, ...store.actions }), [snapshot, store])
}
