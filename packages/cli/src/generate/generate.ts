import { type Choice, choose } from './choose.ts'
import { camelCase, declarationNames, Names, startingWithLetter, wordsOf } from './code/names.ts'
import { type Corrections, Corrector } from './corrections.ts'
import { inferInvalidation } from './infer/invalidation.ts'
import { byNamespace, Layout } from './infer/layout.ts'
import { inferPagination } from './infer/pagination.ts'
import { inferResources } from './infer/resources.ts'
import { failureFlagOf } from './operations/failure-flag.ts'
import type { Operation } from './operations/operation.ts'
import { declaredOperations, readOperation } from './operations/read-operations.ts'
import { schemeNames, usualSecurityOf } from './operations/security.ts'
import { isRelativeServer, serverUrl } from './operations/servers.ts'
import { firstCall } from './print/first-call.ts'
import { printIndex } from './print/index-file.ts'
import { namespaceCode, printNamespace } from './print/namespace-file.ts'
import type { RouteContext } from './print/route.ts'
import { SchemaPrinter } from './print/schema.ts'
import { printSchemas } from './print/schemas-file.ts'
import { schemesOf } from './print/schemes.ts'
import { type PrintOptions, Scope } from './print/scope.ts'
import { printSkeleton } from './print/skeleton.ts'
import { Declarations } from './schemas/declarations.ts'
import { listOf, type Node, nodeOf, textOf } from './schemas/document.ts'
import { type Finding, Findings } from './schemas/findings.ts'
import { ShapeReader } from './schemas/shape-reader.ts'
import type { Shape } from './schemas/shape.ts'
import { vendorFactsOf } from './vendors/vendor-facts.ts'

export interface GenerateOptions extends Choice, Corrections {
  /** The definition's `name`. Default: from the description's title. */
  readonly name?: string | undefined
  readonly naming?: 'camel' | 'keep' | undefined
  readonly strict?: boolean | undefined
  /** What a 64-bit integer is read as. Default: `'bigint'`. */
  readonly int64?: 'bigint' | 'number' | undefined
  /** Of the imports between the files. Default: `'js'`. */
  readonly extension?: 'js' | 'ts' | 'none' | undefined
  /** Where the description was fetched from, which a relative server is relative to. */
  readonly url?: string | undefined
}

interface Report {
  readonly version: 1
  readonly operations: readonly { readonly method: string; readonly path: string; readonly name: string }[]
  readonly guesses: readonly Finding[]
  readonly doubts: readonly Finding[]
  readonly losses: readonly Finding[]
}

export interface Generated {
  /** Text by the name of its file. */
  readonly files: ReadonlyMap<string, string>
  readonly report: Report
  readonly counts: Readonly<
    Record<'operations' | 'namespaces' | 'resources' | 'paginated' | 'schemas', number>
  >
  /** Code that uses `createApiClient`, to paste. */
  readonly firstCall: string
  /** As much of the definition as its routes need, as JavaScript. */
  readonly skeleton: string
}

/** Turns an OpenAPI 3 description, all of whose references are inside it, into the files of a definition. */
export function generate(document: Node, options: GenerateOptions = {}): Generated {
  const findings = new Findings()
  const declared = declaredOperations(document)
  const corrector = new Corrector(options, document, declared)
  const reading = {
    document,
    findings,
    shapes: new ShapeReader(document, findings, options.int64 ?? 'bigint'),
    vendor: vendorFactsOf(document, findings),
    schemes: schemeNames(document),
  }
  const operations = choose(declared, options).map((operation) => readOperation(reading, operation))
  for (const name of Object.keys(nodeOf(document.webhooks ?? document['x-webhooks'])).slice(0, 1))
    findings.add(
      'loss',
      'webhooks',
      'webhooks',
      `webhooks, such as "${name}", are requests to your app, and are not imported`,
    )

  inferPagination(operations, findings, (operation) => corrector.operation(operation).pagination)
  const names = declarationNames()
  const layout = new Layout(document, names, (operation) => corrector.operation(operation).name)
  const idOf = (entity: Shape): string | undefined =>
    entity.kind === 'named' ? corrector.schema(entity.named.source).id : undefined
  const isFree = (operation: Operation): boolean =>
    !corrector.operation(operation).name && !corrector.operation(operation).read
  const groups = [...byNamespace(operations)].map(
    ([name, own]) => [name, own, inferResources(own.filter(isFree), findings, idOf)] as const,
  )
  const resources = groups.flatMap(([, , found]) => found)
  inferInvalidation(operations, resources)
  const namespaces = groups.map((group) => layout.add(...group))

  const { naming = 'camel', strict = false, extension = 'js' } = options
  const printing: PrintOptions = { naming, strict, extension: extension === 'none' ? '' : `.${extension}` }
  const bases = basesOf(operations)
  const usualSecurity = usualSecurityOf(operations)
  const declarations = new Declarations()
  const context = (): Omit<RouteContext, 'schema' | 'describes'> => ({
    scope: new Scope(printing),
    baseOf: (url) => bases.get(url)!,
    usualSecurity,
    settingsOf(operation) {
      const { name: _name, pagination: _pagination, ...settings } = corrector.operation(operation)
      return settings
    },
  })
  // A dry run first: a schema's name and form depend on all the places where it is used.
  const note: RouteContext['schema'] = (shape, use) => {
    declarations.note(shape, use)
    return 'unknown'
  }
  for (const namespace of namespaces)
    namespaceCode({ ...context(), schema: note, describes: false }, namespace)
  const schemas = declarations.settle(names, findings, (source) => corrector.schema(source).name)
  const files = new Map(
    namespaces.map((namespace) => {
      const own = context()
      const schema: RouteContext['schema'] = (shape, use, { isOptional }) =>
        new SchemaPrinter(own.scope, use).print(shape, isOptional)
      return [`${namespace.binding}.ts`, printNamespace({ ...own, schema, describes: true }, namespace)]
    }),
  )
  if (schemas.length > 0) files.set('schemas.ts', printSchemas(schemas, printing))

  const scope = new Scope(printing)
  const title = textOf(nodeOf(document.info).title)
  const index = {
    name:
      options.name ??
      (wordsOf(title?.replace(/openapi/gi, '') ?? '')
        .filter((word) => !/^(api|rest|v?\d+)$/.test(word))
        .slice(0, 3)
        .join('-') ||
        'api'),
    title,
    namespaces,
    hasSchemas: schemas.length > 0,
    servers: serversOf(document, options.url),
    bases: new Map([...bases].map(([url, name]) => [name, url])),
    schemes: schemesOf(reading, scope),
    usualSecurity,
    failureFlag: failureFlagOf(reading, operations),
  }
  files.set('index.ts', printIndex(scope, index))
  return {
    files,
    report: {
      version: 1,
      operations: operations.map((own) => ({
        method: own.method,
        path: own.sourcePath,
        name: layout.names.get(own)!,
      })),
      guesses: findings.all('guess'),
      doubts: findings.all('doubt'),
      losses: findings.all('loss'),
    },
    counts: {
      operations: operations.length,
      namespaces: namespaces.length,
      resources: resources.length,
      paginated: operations.filter(({ paging }) => paging).length,
      schemas: schemas.length,
    },
    firstCall: firstCall(index, layout.names, naming),
    skeleton: printSkeleton(context(), index.name, namespaces),
  }
}

function serversOf(document: Node, source: string | undefined): string[] {
  const declared = listOf(document.servers).flatMap((server) => serverUrl(server) ?? [])
  const absolute = (url: string): string =>
    source && !/^https?:|\{/.test(url)
      ? serverUrl({ url: new URL(url || '/', source).href.split('?')[0] })!
      : url
  return [...new Set((declared.length > 0 || !source ? declared : ['']).map(absolute))]
}

/** A name for each server that only some operations have, by its URL. */
function basesOf(operations: readonly Operation[]): Map<string, string> {
  const names = new Names(Object.getOwnPropertyNames(Object.prototype))
  const urls = new Set(
    operations.flatMap(({ server }) => (server && !isRelativeServer(server) ? server : [])),
  )
  return new Map(
    [...urls].map((url) => [
      url,
      names.take(startingWithLetter(camelCase(url.split(/[/.]/)[2] ?? ''), 'server')),
    ]),
  )
}
