import { isCredentialName } from '../../../errors/redact.ts'
import type { Operation } from '../../../model/operation.ts'
import type { Runner } from '../../../model/runner.ts'
import { WILDCARD } from '../../../paths/targets.ts'
import type { GatewayCall } from '../authorize.ts'
import { apiAccess } from './api-access.ts'
import type { LivePath } from './narrowing.ts'

/**
 * Returns what one caller may learn of a path: the path, its widened form, or nothing. It rejects when the caller's
 * credentials have expired, so that the stream ends and the browser connects with new ones.
 */
export type Disclose = (path: LivePath) => Promise<string | undefined>

export interface LiveCaller {
  readonly runner: Runner
  /** The request that opened the stream. */
  readonly request: object
  /** Runs the gateway's rules for a read. To allow it, returns the request as those rules have left it. */
  readonly admit: (call: GatewayCall) => Promise<object | undefined>
  /** Whether the request could still open the stream. */
  readonly mayStay: () => Promise<boolean>
  /** Whether the app's own filter decides which ids the caller may learn. */
  readonly hasFilter: boolean
  /** Receives what `admit` throws. */
  readonly report: (error: unknown) => void
}

interface Admission {
  readonly request: object
  /** False where the rules may allow some read under the path, but are not known to allow this one. */
  readonly isCertain: boolean
}

/** Applies the rules for reading a path to the news that it has changed. */
export function discloser(caller: LiveCaller): Disclose {
  const askApi = apiAccess(caller.runner, caller.hasFilter)
  return async (path) => {
    if (path.isSibling) return undefined
    const admission = (await byRoute(caller, path)) ?? (await byInclude(caller, path))
    if (!admission) {
      if (await caller.mayStay()) return undefined
      throw new Error('the caller may no longer open the stream')
    }
    const isNamed = admission.isCertain && !Object.keys(path.params).some(isCredentialName)
    const access = await askApi(isNamed ? path : { ...path, params: {} }, admission.request)
    if (access === 'refused') return undefined
    // The widened path names no item, and still makes the browser refetch those that it may read.
    return isNamed && access === 'allowed' ? path.path : path.widened
  }
}

async function byRoute(caller: LiveCaller, path: LivePath): Promise<Admission | undefined> {
  return path.hasRoute ? ask(caller, path.operation, path.params, false) : undefined
}

async function byInclude(caller: LiveCaller, path: LivePath): Promise<Admission | undefined> {
  const { operation, params, hasRoute, includedBy } = path
  if (hasRoute && includedBy.length === 0) return undefined
  const parents = await Promise.all(includedBy.map((parent) => ask(caller, parent, {}, false)))
  if (parents.length > 0 && !parents.some(Boolean)) return undefined
  const admission = await ask(caller, operation, params, true)
  return admission && { ...admission, isCertain: admission.isCertain && !hasRoute }
}

async function ask(
  { admit, report, request: own }: LiveCaller,
  { api, name, template }: Operation,
  known: LivePath['params'],
  included: boolean,
): Promise<Admission | undefined> {
  // A rule that refuses after it has read what the path does not hold may allow another id or query.
  let usedUnknown = false
  const wildcards = Object.fromEntries(template.names.map((param) => [param, WILDCARD]))
  const params = watched({ ...wildcards, ...known }, (key) => {
    usedUnknown ||= template.names.includes(key) && !Object.hasOwn(known, key)
  })
  const input = watched({ params }, (key) => (usedUnknown ||= key !== 'params'))
  try {
    const request = await admit({ api, operation: name, input, included })
    if (request) return { request, isCertain: true }
  } catch (error) {
    if (!usedUnknown) report(error)
  }
  return usedUnknown ? { request: own, isCertain: false } : undefined
}

function watched<T extends object>(target: T, onRead: (key: string) => unknown): T {
  return new Proxy(target, {
    get(_, key) {
      if (typeof key === 'string' && key !== 'toJSON') onRead(key)
      return Reflect.get(target, key)
    },
  })
}
