import { indent, jsDoc } from '../code/text.ts'
import { bare, type Named } from '../schemas/shape.ts'
import { SchemaPrinter } from './schema.ts'
import { type PrintOptions, Scope } from './scope.ts'
import { spaced, TypePrinter } from './type.ts'

/**
 * Each schema's type is written out, so that it has a name in hovers and declarations, and can hold itself. Each
 * schema is lazy, so that its order does not matter and it costs nothing until it is used.
 */
export function printSchemas(all: readonly Named[], options: PrintOptions): string {
  const scope = new Scope(options)
  const declarations = all.map((named) => declare(named, scope))
  return `${scope.imports(false)}\n${declarations.join('\n')}`
}

function declare(named: Named, scope: Scope): string {
  const { name, inputName, shape, use, description } = named
  const typeOf = (typeName: string, way: 'read' | 'write'): string => {
    const printer = new TypePrinter(scope, use, way)
    return shape.kind === 'object' && !shape.rest
      ? `export interface ${typeName} ${printer.members(shape)}\n`
      : `export type ${typeName} =${spaced(printer.print(shape))}\n`
  }
  const schema = new SchemaPrinter(scope, use, false).declared(named)
  const types = `<${inputName ? `${name}, ${inputName}` : name}>`
  const own = bare(shape)
  const isEntity = (own.kind === 'union' ? own.members : [own]).every(
    (member) => bare(member).kind === 'object',
  )
  const annotation = isEntity ? '' : `: ${scope.type('MappedSchema')}<${name}, ${inputName ?? name}>`
  const make =
    schema.length < 50 && !schema.includes('\n') ? `() => ${schema}` : `() =>\n${indent(schema)},\n`
  return [
    jsDoc(description) + typeOf(name, use.read ? 'read' : 'write'),
    inputName ? typeOf(inputName, 'write') : '',
    `export const ${name}${annotation} = ${scope.call(`lazy${types}`, make)}\n`,
  ].join('')
}
