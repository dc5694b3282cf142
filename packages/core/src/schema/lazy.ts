import { DefinitionError } from '../errors/errors.ts'
import { ignore, isPromise, type MaybePromise } from '../util/async/maybe-promise.ts'
import { encodeDeclared } from './encode.ts'
import {
  appPathOf,
  assertSchema,
  failure,
  mappedSchema,
  mappingOf,
  MOST_LEVELS,
  type Result,
  type Schema,
  TOO_DEEP,
} from './schema.ts'

// A schema starts on all of its parts before it waits for any, so the call stack holds the whole descent.
let levels = 0
let calls = 0
let current: unknown
let isRefused = false

/** Once one branch is too deep, all others end at once: a cycle with two branches would take 2^100 steps. */
function descend(value: unknown, step: () => MaybePromise<Result>): MaybePromise<Result> {
  const outer = current
  const level = calls > 0 && value === outer ? 0 : 1
  // Several may stand around one value, as a union and its member do, but not without end.
  isRefused ||= levels + level > MOST_LEVELS || calls > 4 * MOST_LEVELS
  if (isRefused) return failure(TOO_DEEP)
  current = value
  levels += level
  calls++
  try {
    const result = step()
    if (!isRefused) return result
    if (isPromise(result)) result.catch(ignore)
    return failure(TOO_DEEP)
  } finally {
    current = outer
    levels -= level
    if (--calls === 0) isRefused = false
  }
}

function circular(): DefinitionError {
  return new DefinitionError(
    'lazy(): the schema is made of itself; only a field or an item may lead back to it',
  )
}

/** A schema that is made on its first use, and then stands for what was made. */
export function deferred(make: () => unknown): Schema {
  let target: Schema | undefined
  let standard: Schema['~standard'] | undefined
  let isMaking = false
  let asked: readonly string[] | undefined

  function resolve(): Schema {
    if (target) return target
    if (isMaking) throw circular()
    isMaking = true
    try {
      const made = make()
      assertSchema(made, 'lazy(): what the function returns')
      // Reaching this schema again on the way in finds it still in the making.
      let mapping = mappingOf(made)
      while (mapping && !mapping.isList) mapping = mappingOf(mapping.inner)
      return (target = made)
    } finally {
      isMaking = false
    }
  }

  const schema = mappedSchema(
    (value) => descend(value, () => (standard ??= resolve()['~standard']).validate(value)),
    {
      encode: (value, writing) => descend(value, () => encodeDeclared(resolve(), value, writing)),
      appPath(apiPath) {
        if (apiPath.length === 0 || apiPath === asked) return [...apiPath]
        asked = apiPath
        try {
          return appPathOf(resolve(), apiPath)
        } finally {
          asked = undefined
        }
      },
      get inner() {
        return resolve()
      },
      isLazy: true,
    },
  )
  return Object.defineProperty(schema, '$entity', { get: () => (resolve() as { $entity?: unknown }).$entity })
}
