import { object, quote } from '../code/text.ts'
import type { Namespace } from '../infer/layout.ts'
import { type Named, namesIn } from '../schemas/shape.ts'
import { namespaceCode } from './namespace-file.ts'
import type { RouteContext } from './route.ts'
import { SchemaPrinter } from './schema.ts'

/**
 * The body of a function of `core` and `z` that returns the definition with only the schemas of its resources' items.
 * Routes say of any other schema only that it is there, and to build them all would take as long as the import.
 */
export function printSkeleton(
  base: Omit<RouteContext, 'schema' | 'describes'>,
  name: string,
  namespaces: readonly Namespace[],
): string {
  const { scope } = base
  const used = new Set<Named>()
  const schema: RouteContext['schema'] = (shape, use, { isOptional, isItem }) => {
    if (!isItem) return 'unknown'
    namesIn(shape, used)
    return new SchemaPrinter(scope, use, false).print(shape, isOptional)
  }
  const endpoints = object(
    namespaces.map((own) => [own.name, namespaceCode({ ...base, schema, describes: false }, own)]),
  )
  const declarations: string[] = []
  // A Set visits what is added to it meanwhile.
  for (const named of used) {
    namesIn(named.shape, used)
    const code = new SchemaPrinter(scope, named.use, false).declared(named)
    declarations.push(`const ${named.name} = ${scope.call('lazy', `() => ${code}`)}`)
  }
  const api = scope.call('defineApi', `{ name: ${quote(name)}, defaults: false, endpoints: ${endpoints} }`)
  // In a block, where a schema may have the name of a parameter.
  return [
    `const { ${scope.calls.join(', ')} } = core, unknown = z.unknown();`,
    `{\n${declarations.join('\n')}\nreturn ${api}\n}`,
  ].join('\n')
}
