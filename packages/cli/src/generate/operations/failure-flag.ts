import { bare, propertiesOf, type Shape } from '../schemas/shape.ts'
import { type Operation, resultOf } from './operation.ts'
import type { Reading } from './reading.ts'

/** The key that is `false` in a failed response, for an API that may send one with status 200. */
export function failureFlagOf(
  { vendor, findings }: Reading,
  operations: readonly Operation[],
): string | undefined {
  if (vendor.failureFlag) return vendor.failureFlag
  const [flag] = operations.flatMap((operation) => {
    const inErrors = keysFixedTo(false, operation.answers.errors.get('default'))
    return keysFixedTo(true, resultOf(operation)).filter((key) => inErrors.includes(key))
  })
  const isData = (operation: Operation): boolean =>
    propertiesOf(resultOf(operation)).some(({ key }) => key === flag) &&
    !keysFixedTo(true, resultOf(operation)).includes(flag!)
  if (flag === undefined || operations.some(isData)) return undefined
  findings.add('guess', 'responses', 'failure', `a response with "${flag}": false is a failure`)
  return flag
}

function keysFixedTo(value: boolean, shape: Shape | undefined): string[] {
  return propertiesOf(shape).flatMap(({ key, shape: field }) => {
    const own = bare(field)
    return own.kind === 'enum' && own.values.length === 1 && own.values[0] === value ? [key] : []
  })
}
