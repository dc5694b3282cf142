import { isSecretName } from '../../errors/redact.ts'
import { type HeaderMap, mergeHeaders } from '../../http/headers.ts'
import { inputError } from '../../model/input/check-input.ts'
import { checkParameters, declaredHeaders } from '../../model/input/parameters.ts'
import type { OperationInput } from '../../model/operation.ts'
import type { RunOptions } from '../../model/runner.ts'
import { CREATING, toFieldErrors, toIssue } from '../../schema/schema.ts'
import { after, type MaybePromise } from '../../util/async/maybe-promise.ts'
import type { Plan } from '../setup/operation-plan.ts'

/** The plan's headers with the call's declared ones, once all of those have passed their schemas. */
export function withHeaderParameters(
  { operation, headers, settings }: Plan,
  input: OperationInput,
  { untrusted }: RunOptions,
): MaybePromise<HeaderMap> {
  // What the server has set, such as a tenant, is not a browser's to change.
  const sources = untrusted ? [input.headers, settings.headers] : [settings.headers, input.headers]
  const given = declaredHeaders(operation.headers, ...sources)
  // An authenticator adds its headers later.
  const schemas = Object.entries(operation.headers!).filter(
    ([name]) => name in given || !(settings.authenticator && isSecretName(name)),
  )
  const writing = { ...CREATING, defaults: operation.defaults }
  return after(checkParameters(Object.fromEntries(schemas), given, writing, 'headers'), (result) => {
    if (result.issues) throw inputError(toFieldErrors(result.issues.map(toIssue)))
    const values = Object.entries(result.value as HeaderMap).filter(([, value]) => value !== undefined)
    return mergeHeaders(headers, Object.fromEntries(values))
  })
}
