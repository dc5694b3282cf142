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

const MOST_REPEATS = 20

// A schema starts on all of its parts before it waits for any, so the call stack holds the whole descent.
let levels = 0
let repeats = 0
let current: unknown
let isRefused = false

/** Once one branch is too deep, all others end at once: a cycle with two branches would take 2^100 steps. */
function descend(value: unknown, step: () => MaybePromise<Result>): MaybePromise<Result> {
  const outer = { current, levels, repeats }
  // Several may stand around one value, as a union and its member do, but not without end.
  const isRepeat = levels > 0 && value === current
  isRefused ||= isRepeat ? repeats >= MOST_REPEATS : levels >= MOST_LEVELS
  if (isRefused) return failure(TOO_DEEP)
  current = value
  repeats = isRepeat ? repeats + 1 : 0
  if (!isRepeat) levels++
  try {
    const result = step()
    if (!isRefused) return result
    if (isPromise(result)) result.catch(ignore)
  } catch (error) {
    // With many schemas to each level, the stack can end first.
    if (!(error instanceof Error && /call stack|too much recursion/.test(error.message))) throw error
    isRefused = true
  } finally {
    ;({ current, levels, repeats } = outer)
    if (levels === 0) isRefused = false
  }
  return failure(TOO_DEEP)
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
