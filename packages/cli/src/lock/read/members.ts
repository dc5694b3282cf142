import type { PagingChoice } from '../../generate/infer/pagination.ts'
import { ROUTE_METHODS, type RouteName } from '../../generate/infer/resources.ts'
import { callOf, itemsOf, type Options, optionsOf, plain, stringOf, Term, type Value } from './syntax.ts'

export interface WrittenResource {
  /** `undefined` where the resource is its whole namespace. */
  readonly name: string | undefined
  readonly options: Options
}

/** One function of the client, as generated code defines it. */
export interface WrittenCall {
  /** Dotted, as on the client. */
  readonly name: string
  readonly namespace: string
  readonly resource: WrittenResource | undefined
  /** The last part of `name`. */
  readonly key: string
  /** Whether it is one of a resource's own operations, and not an action or an endpoint. */
  readonly isBuiltIn: boolean
  readonly method: string
  readonly path: string
  readonly options: Options
}

/** The calls of a namespace, from the value of its constant. Throws a `SyntaxError` for any other value. */
export function callsOf(namespace: string, value: Value): WrittenCall[] {
  const members = callOf(value, 'namespace')
  if (!members) return resourceCalls(namespace, undefined, value)
  return [...members].flatMap(([key, member]) =>
    callOf(member, 'resource') ? resourceCalls(namespace, key, member) : endpointCall(namespace, key, member),
  )
}

function required<Found>(found: Found | undefined, what: string): Found {
  if (found === undefined) throw new SyntaxError(`${what} is not as an import writes it`)
  return found
}

function nameOf(namespace: string, resource: WrittenResource | undefined, key: string): string {
  return [namespace, resource?.name, key].filter(Boolean).join('.')
}

function endpointCall(namespace: string, key: string, value: Value, resource?: WrittenResource): WrittenCall {
  const name = nameOf(namespace, resource, key)
  const options = required(callOf(value, 'endpoint'), name)
  const [method, path] = ['method', 'path'].map((option) => required(stringOf(options.get(option)), name))
  return { name, namespace, resource, key, isBuiltIn: false, method: method!, path: path!, options }
}

function resourceCalls(namespace: string, name: string | undefined, value: Value): WrittenCall[] {
  const resource = { name, options: required(callOf(value, 'resource'), namespace) }
  const option = (key: string): Value => resource.options.get(key)
  const path = required(stringOf(option('path')), namespace)
  const itemPath = stringOf(option('itemPath')) ?? path.replace(/(\/?)(\?.*)?$/, '/{id}$1$2')
  const builtIn = (Object.keys(ROUTE_METHODS) as RouteName[])
    .filter((key) => !option('only') || itemsOf(option('only')).includes(key))
    .map((key): WrittenCall => {
      const options = optionsOf(optionsOf(option('routes')).get(key))
      return {
        name: nameOf(namespace, resource, key),
        namespace,
        resource,
        key,
        isBuiltIn: true,
        method: stringOf(options.get('method')) ?? ROUTE_METHODS[key],
        path: stringOf(options.get('path')) ?? (key === 'list' || key === 'create' ? path : itemPath),
        options,
      }
    })
  const actions = [...optionsOf(option('actions'))]
  return [...builtIn, ...actions.map(([key, action]) => endpointCall(namespace, key, action, resource))]
}

/** A method and a path, whatever the path calls its parameters. */
export function routeOf({ method, path }: Pick<WrittenCall, 'method' | 'path'>): string {
  return `${method} ${path.replace(/\{[^{}]*\}/g, '{}')}`
}

export function pagingOf({ options }: WrittenCall): PagingChoice | undefined {
  const term = options.get('pagination')
  return term instanceof Term ? { style: term.name, ...(plain(term.args?.[0]) as object) } : undefined
}

/** The options that say how a list pages, in a form that compares. Its sizes follow the description. */
export function pagingText(choice: PagingChoice | undefined): string {
  if (!choice) return 'none'
  const { style, maxSize: _maxSize, defaultSize: _defaultSize, ...options } = choice
  const sorted = Object.entries(options).toSorted(([a], [b]) => (a < b ? -1 : 1))
  return `paginate.${style}(${JSON.stringify(Object.fromEntries(sorted))})`
}
