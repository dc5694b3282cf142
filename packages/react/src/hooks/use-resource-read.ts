'use client'

import type { ApiResource } from '@restwright/core'
import { isListRead, resourceRead } from '@restwright/core/internal/query'
import type { ApiQueryOptions } from '@restwright/core/query'
import type { ClientChoice } from './hook-options.ts'
import { useBinding } from './provider.ts'

/** The query that the arguments of `useResource` or `useSuspenseResource` ask for. */
export function useResourceRead(resource: ApiResource, args: readonly unknown[]): ApiQueryOptions<unknown> {
  const options = args[isListRead(args) ? 0 : 1] as ClientChoice | undefined
  const { runner, resource: model } = useBinding(resource, options?.client)
  return resourceRead(runner, model, args)
}
