// oxlint-disable-next-line typescript/no-explicit-any -- A description may hold anything anywhere.
export type Json = any

/** One operation, read from the description without any of the importer's code. */
export interface Described {
  /** Such as `GET /pets/{id}`. */
  readonly at: string
  readonly method: string
  readonly path: string
  readonly parameters: readonly Json[]
  readonly body: Json
  /** The successful responses by status. */
  readonly responses: readonly (readonly [status: string, response: Json])[]
  readonly servers: readonly Json[]
  readonly security: readonly Json[] | undefined
  /** Whether the operation itself says that it needs no credentials. */
  readonly isPublic: boolean
}

const METHODS = /^(get|put|post|delete|options|head|patch|trace|query)$/
/** The specification says to ignore header parameters with these names. HTTP sets the last two. */
const IGNORED_HEADERS = /^(accept|content-type|authorization|content-length|transfer-encoding)$/i

export function isObject(value: unknown): value is Record<string, Json> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function listOf(value: unknown): Json[] {
  return Array.isArray(value) ? value : []
}

export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

const targets = new WeakMap<object, Map<string, Json>>()

export function targetOf(document: Json, pointer: string): Json {
  const known = targets.get(document) ?? targets.set(document, new Map()).get(document)!
  if (!known.has(pointer)) {
    const keys = pointer.split('/').map((key) => unescaped(key).replaceAll('~1', '/').replaceAll('~0', '~'))
    known.set(
      pointer,
      keys.slice(1).reduce((node, key) => node?.[key], document),
    )
  }
  return known.get(pointer)
}

export function follow(document: Json, node: Json): Json {
  for (let step = 0; step < 20 && typeof node?.$ref === 'string'; step++) node = targetOf(document, node.$ref)
  return node
}

export function operationsOf(document: Json): Described[] {
  return Object.entries<Json>(document.paths ?? {})
    .filter(([path]) => !path.startsWith('x-'))
    .flatMap(([path, value]) => {
      const item = { ...follow(document, value), ...value }
      const standard = Object.keys(item).filter((key) => METHODS.test(key))
      return [
        ...standard.map((key) => [key.toUpperCase(), item[key]] as const),
        ...Object.entries<Json>(item.additionalOperations ?? {}),
      ].map(([method, node]) => describe(document, path, item, method, follow(document, node) ?? {}))
    })
}

function describe(document: Json, path: string, item: Json, method: string, node: Json): Described {
  const parameters = [...listOf(item.parameters), ...listOf(node.parameters)]
    .map((parameter) => follow(document, parameter))
    .filter((own) => own?.name && !(own.in === 'header' && IGNORED_HEADERS.test(own.name)))
    .map((own) => [`${own.in} ${own.in === 'header' ? own.name.toLowerCase() : own.name}`, own] as const)
  const all = Object.entries<Json>(node.responses ?? {})
  const successes = all.filter(([status]) => /^2(\d\d|xx)$/i.test(status))
  return {
    at: `${method} ${path}`,
    method,
    path,
    parameters: [...new Map(parameters).values()],
    body: follow(document, node.requestBody),
    responses: (successes.length > 0 ? successes : all.filter(([status]) => status === 'default')).map(
      ([status, response]) => [status, follow(document, response) ?? {}],
    ),
    servers: [node, item, document].map((own) => listOf(own.servers)).find((own) => own.length > 0) ?? [],
    security: node.security ?? document.security,
    isPublic: node.security?.length === 0,
  }
}

export function schemaOf(parameter: Json): Json {
  return parameter.schema ?? Object.values<Json>(parameter.content ?? {})[0]?.schema ?? { type: 'string' }
}

/** The text in each placeholder of a path. What follows a "#" is never sent. */
export function placeholdersOf(path: string): string[] {
  return Array.from(path.split('#')[0]!.matchAll(/\{([^{}]+)\}/g), ([, name]) => name!)
}
