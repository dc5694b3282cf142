import { array, type Entry, literal, object, quote } from '../code/text.ts'
import { spellingOf } from '../schemas/keys.ts'
import type { Named, ObjectShape, Property, Shape, Use } from '../schemas/shape.ts'
import { discriminatorOf, mayOverlap } from './discriminator.ts'
import type { Scope } from './scope.ts'

interface Printed {
  readonly code: string
  /** Whether Zod made it, so that Zod's own methods and containers take it. */
  readonly isZod: boolean
}

const ZOD_NAMES = { string: 'string', number: 'number', integer: 'int' } as const

/** Whether an API may answer with a value that an enum lacks. One value alone is a tag, and stays as it is. */
export function isOpenEnum(shape: Extract<Shape, { kind: 'enum' }>, use: Use, scope: Scope): boolean {
  const isUniform = shape.values.every(
    (value) => typeof value !== 'boolean' && typeof value === typeof shape.values[0],
  )
  return (
    isUniform &&
    (shape.isOpen === true || (passesUnknown(use, scope) && !shape.isClosed && shape.values.length > 1))
  )
}

export function passesUnknown(use: Use, scope: Scope): boolean {
  return use.read && !scope.options.strict
}

/** Prints shapes as schemas, for values that travel in the ways of `use`. */
export class SchemaPrinter {
  readonly #scope: Scope
  readonly #use: Use
  readonly #describes: boolean

  /** A named schema's words are on its type, so it is printed without `describes`. */
  constructor(scope: Scope, use: Use, describes: boolean = true) {
    this.#scope = scope
    this.#use = use
    this.#describes = describes
  }

  print(shape: Shape, isOptional: boolean = false): string {
    return this.#wrapped(shape, isOptional).code
  }

  /** What a named schema stands for. */
  declared({ shape, name }: Named): string {
    return shape.kind === 'object' ? this.entity(shape, name) : this.print(shape)
  }

  entity({ properties, rest }: ObjectShape, name?: string): string {
    const { names, naming, exceptions } = spellingOf(properties, this.#scope.options.naming)
    const fields = properties.map(({ key, shape, required, description }): Entry => [
      names.get(key)!,
      this.print(shape, !required),
      this.#describes ? description : undefined,
    ])
    // Text with a dot would be a nested key, unless the field itself has that name.
    const dotted = properties
      .filter(({ key }) => key.includes('.') && names.get(key) !== key)
      .map(({ key }) => [names.get(key)!, key] as const)
    const keys = [...new Map([...exceptions, ...dotted])].map(([field, key]): Entry => [
      field,
      key.includes('.') ? `[${quote(key)}]` : quote(key),
    ])
    const listed = (has: (property: Property) => unknown): string | false =>
      properties.some(has) && array(properties.filter(has).map(({ key }) => quote(names.get(key)!)))
    const options = object([
      ['name', name && quote(name)],
      ['fields', object(fields)],
      ['rest', rest && this.print(rest)],
      ['naming', naming && quote(naming)],
      ['keys', keys.length > 0 && object(keys)],
      ['readonly', listed((own) => own.readOnly)],
      ['writeOnly', listed((own) => own.writeOnly)],
    ])
    return this.#scope.call('entity', options)
  }

  #wrapped(shape: Shape, isOptional: boolean): Printed {
    const printed = this.#bare(shape)
    const { nullable } = shape
    if (shape.kind === 'unknown' || (!nullable && !isOptional)) return printed
    if (printed.isZod)
      return {
        code: `${printed.code}.${nullable ? (isOptional ? 'nullish' : 'nullable') : 'optional'}()`,
        isZod: true,
      }
    const code = nullable ? this.#scope.call('nullable', printed.code) : printed.code
    return { code: isOptional ? this.#scope.call('optional', code) : code, isZod: false }
  }

  #bare(shape: Shape): Printed {
    const scope = this.#scope
    const zod = (code: string): Printed => ({ code: scope.zod(code), isZod: true })
    const own = (name: string, ...values: (string | undefined)[]): Printed => ({
      code: scope.call(name, ...values),
      isZod: false,
    })
    switch (shape.kind) {
      case 'unknown':
      case 'null':
      case 'boolean':
        return zod(`${shape.kind}()`)
      case 'string':
      case 'number':
      case 'integer':
        return zod(
          `${ZOD_NAMES[shape.kind]}()${(shape.checks ?? []).map(([method, value]) => `.${method}(${value})`).join('')}`,
        )
      case 'bytes':
        return zod('instanceof(Uint8Array)')
      case 'file':
        if (!this.#use.uploaded) return zod('string()')
        return this.#use.read
          ? own('union', `[${scope.zod('string()')}, ${scope.call('file')}]`)
          : own('file')
      case 'enum': {
        const values = literal(shape.values)
        if (isOpenEnum(shape, this.#use, scope)) return own('openEnum', values)
        if (shape.values.length === 1) return zod(`literal(${literal(shape.values[0])})`)
        return zod(
          `${shape.values.every((value) => typeof value === 'string') ? 'enum' : 'literal'}(${values})`,
        )
      }
      case 'array':
      case 'record': {
        const { code, isZod } = this.#wrapped(shape.item, false)
        if (!isZod) return own(shape.kind === 'array' ? 'list' : 'record', code)
        return zod(shape.kind === 'array' ? `array(${code})` : `record(z.string(), ${code})`)
      }
      case 'union': {
        const members = shape.members.map((member) => this.#wrapped(member, false))
        const codes = array(members.map(({ code }) => code))
        if (members.every(({ isZod }) => isZod)) return zod(`union(${codes})`)
        const discriminator = discriminatorOf(shape.members, scope.options.naming)
        const unknown = passesUnknown(this.#use, scope) ? 'pass' : undefined
        if (discriminator) return own('union', codes, literal({ discriminator, unknown }))
        const byName = discriminatorOf(shape.members, scope.options.naming, true)
        if (byName) return own('union', codes, literal({ discriminator: byName }))
        return own('union', codes, mayOverlap(shape.members) ? '{ merge: true }' : undefined)
      }
      case 'object': {
        if (!shape.keepsKeys) return { code: this.entity(shape), isZod: false }
        const fields = shape.properties.map(({ key, shape: field, required }): Entry => [
          key,
          this.print(field.kind === 'int64' ? { kind: 'integer' } : field, !required),
        ])
        return zod(`strictObject(${object(fields)})`)
      }
      case 'named':
        return { code: scope.schema(shape.named), isZod: false }
      // Without `as`, an update would read the item to learn its form.
      case 'decimal':
        return own(
          'decimal',
          shape.isNumber ? "{ as: 'number' }" : this.#use.written ? "{ as: 'text' }" : undefined,
        )
      case 'int64':
      case 'unixTime':
        return own(shape.kind, this.#use.written ? "{ as: 'number' }" : undefined)
      default:
        return own(shape.kind)
    }
  }
}
