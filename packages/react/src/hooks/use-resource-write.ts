'use client'

import type { ApiResource, ResultOf } from '@restwright/core'
import {
  type BuiltInsOf,
  type OptimisticParts,
  resourceWrite,
  type Write,
} from '@restwright/core/internal/query'
import type { ApiError, Optimistic, WriteVariables } from '@restwright/core/query'
import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query'
import type { ClientChoice, MutationHookOptions } from './hook-options.ts'
import { useBinding, useFeatureParts } from './provider.ts'

export type UseResourceMutation = <
  R extends ApiResource,
  Name extends Write & BuiltInsOf<R>,
  Context = unknown,
>(
  resource: R,
  write: Name,
  options?: MutationHookOptions<ResultOf<R, Name>, WriteVariables<R, Name>, Context> & {
    optimistic?: NoInfer<Optimistic<R, WriteVariables<R, Name>>> | undefined
  },
) => UseMutationResult<ResultOf<R, Name>, ApiError, WriteVariables<R, Name>, Context>

/** Without `own` parts, an optimistic update needs those of a feature. */
export function useResourceWrite(
  resource: ApiResource,
  write: Write,
  given: object = {},
  own?: OptimisticParts,
): unknown {
  const { client, ...options }: ClientChoice = given
  const binding = useBinding(resource, client)
  const parts = { ...own, ...useFeatureParts(), ...binding.runner.parts }
  const queryClient = useQueryClient()
  return useMutation(resourceWrite(binding, write, options, parts, () => queryClient))
}
