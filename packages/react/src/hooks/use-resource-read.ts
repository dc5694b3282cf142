'use client'

import type { ApiResource } from '@restwright/core'
import type { ClientChoice } from '../queries/hook-options.ts'
import type { ApiQueryOptions } from '../queries/operation-query.ts'
import { isListRead, resourceRead } from '../queries/resource-query.ts'
import { useRunner } from './provider.ts'

/** The query that the arguments of `useResource` or `useSuspenseResource` ask for. */
export function useResourceRead(resource: ApiResource, args: readonly unknown[]): ApiQueryOptions<unknown> {
  const options = args[isListRead(args) ? 0 : 1] as ClientChoice | undefined
  const runner = useRunner(resource?.$model?.api, options?.client)
  return resourceRead(runner, resource.$model, args)
}
