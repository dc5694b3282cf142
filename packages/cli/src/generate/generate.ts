import { referenceTo } from '../load/tree.ts'
import { keepServers } from '../lock/keep/servers.ts'
import { Lock } from '../lock/lock.ts'
import type { Output } from '../lock/read/output.ts'
import type { Sources } from '../lock/read/sources.ts'
import { basesOf, serversOf } from './bases.ts'
import { type Choice, choose } from './choose.ts'
import { declarationNames, wordsOf } from './code/names.ts'
import type { Corrections } from './correct/corrections.ts'
import { Corrector } from './correct/corrector.ts'
import { arrange } from './infer/arrange.ts'
import { Layout } from './infer/layout.ts'
import { idsRepeatRoutes, RouteNames } from './infer/route-names.ts'
import { failureFlagOf } from './operations/failure-flag.ts'
import { readOperation, withUsableMethods } from './operations/read-operations.ts'
import { schemeNames } from './operations/scheme-names.ts'
import { usualSecurityOf } from './operations/security.ts'
import { serverUrl } from './operations/servers.ts'
import { firstCall } from './print/first-call.ts'
import { printIndex } from './print/index-file.ts'
import { namespaceCode, printNamespace } from './print/namespace-file.ts'
import type { RouteContext } from './print/route.ts'
import { SchemaPrinter } from './print/schema.ts'
import { printSchemas } from './print/schemas-file.ts'
import { schemesOf } from './print/schemes.ts'
import { type PrintOptions, Scope } from './print/scope.ts'
import { reportSharedNames } from './print/shared-names.ts'
import { printSkeleton } from './print/skeleton.ts'
import { Declarations } from './schemas/declarations.ts'
import { listOf, type Node, nodeOf, textOf } from './schemas/document.ts'
import { type Finding, Findings } from './schemas/findings.ts'
import { ShapeReader } from './schemas/shape-reader.ts'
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
  readonly lock: Sources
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

/**
 * Turns an OpenAPI 3 description, all of whose references are inside it, into the files of a definition. What
 * `previous` has named and inferred stays as it is.
 */
export function generate(description: Node, options: GenerateOptions = {}, previous?: Output): Generated {
  const findings = new Findings()
  const corrector = new Corrector(options, description)
  const { document, declared } = corrector
  const reading = {
    document,
    findings,
    shapes: new ShapeReader(document, findings, options.int64 ?? 'bigint'),
    vendor: vendorFactsOf(document, findings),
    schemes: schemeNames(document, previous),
  }
  const chosen = withUsableMethods(reading, choose(declared, options)).map((operation) =>
    readOperation(reading, operation),
  )
  const operations = keepServers(chosen, serverUrl(listOf(document.servers)[0]), previous)
  for (const name of Object.keys(nodeOf(document.webhooks ?? document['x-webhooks'])).slice(0, 1))
    findings.add(
      'loss',
      'webhooks',
      'webhooks',
      `webhooks, such as "${name}", are requests to your app, and are not imported`,
    )

  const lock = new Lock(previous, operations)
  const byRoute = idsRepeatRoutes(declared) ? new RouteNames(declared) : undefined
  const groups = arrange(operations, { findings, corrector, lock, byRoute })
  const names = declarationNames()
  const keptSchemas = [...(previous?.schemas ?? [])].flatMap(([name, { inputName = name }]) => [
    name,
    inputName,
  ])
  const layout = new Layout(document, groups, names, {
    lock,
    byRoute,
    chosen: (operation) => corrector.operation(operation).name,
    reserved: new Set(keptSchemas),
  })
  const { namespaces } = layout

  const { naming = 'camel', strict = false, extension = 'js' } = options
  const printing: PrintOptions = { naming, strict, extension: extension === 'none' ? '' : `.${extension}` }
  const bases = basesOf(operations, previous?.bases)
  const usualSecurity = usualSecurityOf(operations)
  const declarations = new Declarations()
  const context = (): Omit<RouteContext, 'schema' | 'describes'> => ({
    scope: new Scope(printing),
    baseOf: (url) => bases.get(url)!,
    usualSecurity,
    settingsOf: (operation) => corrector.options(operation),
  })
  // A dry run first: a schema's name and form depend on all the places where it is used.
  const note: RouteContext['schema'] = (shape, use) => {
    declarations.note(shape, use)
    return 'unknown'
  }
  for (const namespace of namespaces)
    namespaceCode({ ...context(), schema: note, describes: false }, namespace)
  const components = Object.keys(nodeOf(nodeOf(document.components).schemas))
  for (const source of lock.unusedSchemas(components, declarations.all))
    declarations.retain(reading.shapes.read({ $ref: referenceTo(['components', 'schemas', source]) }, source))
  const kept = lock.schemas(declarations.all)
  lock.keepFields(kept, naming)
  reportSharedNames(reading.shapes.unions, naming, findings)
  const schemas = declarations.settle(names, findings, {
    chosen: (source) => corrector.schema(source).name,
    kept,
  })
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
      previous?.name ??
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
      guesses: findings
        .all('guess')
        .filter((own) => own.topic !== 'retry' || corrector.operation(own).idempotent === undefined),
      doubts: findings.all('doubt'),
      losses: findings.all('loss'),
      lock: {
        version: 1,
        operationIds: Object.fromEntries(
          operations.flatMap((own) => (own.id ? [[layout.names.get(own)!, own.id]] : [])),
        ),
        schemas: Object.fromEntries(declarations.all.map(({ name, source }) => [name, source])),
        credentials: Object.fromEntries([...reading.schemes].map(([source, name]) => [name, source])),
      },
    },
    counts: {
      operations: operations.length,
      namespaces: namespaces.length,
      resources: groups.flatMap(({ resources }) => resources).length,
      paginated: operations.filter(({ paging }) => paging).length,
      schemas: schemas.length,
    },
    firstCall: firstCall(index, layout.names, naming),
    skeleton: printSkeleton(context(), index.name, namespaces),
  }
}
