import { braces, indent, isIdentifier, jsDoc, literal, quote } from '../code/text.ts'
import { spellingOf } from '../schemas/keys.ts'
import type { ObjectShape, Shape, Use } from '../schemas/shape.ts'
import { discriminatorOf } from './discriminator.ts'
import { isOpenEnum, passesUnknown } from './schema.ts'
import type { Scope } from './scope.ts'

const PLAIN: Readonly<Record<string, string>> = {
  integer: 'number',
  dateTime: 'Date',
  unixTime: 'Date',
  dateOnly: 'string',
  decimal: 'string',
  bytes: 'Uint8Array',
}

function either(alternatives: readonly string[]): string {
  const line = alternatives.join(' | ')
  return line.length <= 80 || line.includes('\n')
    ? line
    : `\n${indent(alternatives.map((one) => `| ${one}`).join('\n'))}`
}

/** A type after a colon or an equals sign. */
export function spaced(type: string): string {
  return type.startsWith('\n') ? type : ` ${type}`
}

/** Prints shapes as the types that their schemas read, or write. */
export class TypePrinter {
  readonly #scope: Scope
  readonly #use: Use
  readonly #writes: boolean

  constructor(scope: Scope, use: Use, way: 'read' | 'write') {
    this.#scope = scope
    this.#use = use
    this.#writes = way === 'write'
  }

  print(shape: Shape): string {
    return either(this.#alternatives(shape))
  }

  members({ properties }: ObjectShape): string {
    const { names } = spellingOf(properties, this.#scope.options.naming)
    const shown = properties.filter((own) => !(this.#writes ? own.readOnly : own.writeOnly))
    const lines = shown.map(({ key, shape, required, description }) => {
      const name = names.get(key)!
      const mark = required && shape.kind !== 'unknown' ? '' : '?'
      return `${jsDoc(description)}${isIdentifier(name) ? name : quote(name)}${mark}:${spaced(this.print(shape))}`
    })
    return braces(lines, ';')
  }

  #alternatives(shape: Shape): string[] {
    return [...new Set([...this.#bare(shape), ...(shape.nullable ? ['null'] : [])])]
  }

  #bare(shape: Shape): string[] {
    const scope = this.#scope
    const use = this.#use
    switch (shape.kind) {
      case 'int64':
        return this.#writes ? ['bigint', 'number'] : ['bigint']
      case 'file':
        return [
          ...(use.read || !use.uploaded ? ['string'] : []),
          ...(use.uploaded ? ['Blob', 'Uint8Array'] : []),
        ]
      case 'enum': {
        const values = shape.values.map(literal)
        return isOpenEnum(shape, use, scope)
          ? [`${scope.type('OpenEnum')}<${enclosed(either(values))}>`]
          : values
      }
      case 'array': {
        const items = this.#alternatives(shape.item)
        return [
          items.length > 1 || items[0]!.includes(' & ') ? `(${enclosed(either(items))})[]` : `${items[0]}[]`,
        ]
      }
      case 'record':
        return [`{ [key: string]:${spaced(this.print(shape.item))} }`]
      case 'union': {
        const discriminator =
          passesUnknown(use, scope) && discriminatorOf(shape.members, scope.options.naming)
        const unknown = discriminator ? [`${scope.type('UnknownMember')}<${quote(discriminator)}>`] : []
        return [...shape.members.flatMap((member) => this.#alternatives(member)), ...unknown]
      }
      case 'object': {
        // An index signature covers the declared keys too, so a literal fits only one that takes anything.
        const rest = shape.rest && (this.#writes ? ' unknown' : spaced(this.print(shape.rest)))
        return [this.members(shape) + (rest ? ` & { [key: string]:${rest} }` : '')]
      }
      case 'named':
        return [(this.#writes && shape.named.inputName) || shape.named.name]
      default:
        return [PLAIN[shape.kind] ?? shape.kind]
    }
  }
}

function enclosed(type: string): string {
  return type.startsWith('\n') ? `${type}\n` : type
}
