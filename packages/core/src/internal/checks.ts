// Checks what a user gives an adapter, by core's rules and in core's words.
export { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
export { isAuthenticator } from '../pipeline/setup/client-rules.ts'
export { isPromise } from '../util/async/maybe-promise.ts'
export { isObject, isPlainObject, toArray } from '../util/data/objects.ts'
