import { type Names, pascalCase, singular, spoken } from '../generate/code/names.ts'
import { type Entry, literal, object, quote } from '../generate/code/text.ts'
import { spellingOf } from '../generate/schemas/keys.ts'
import { UNKNOWN } from '../generate/schemas/shape.ts'
import type { Kind, Observed } from './observed.ts'

const PLAIN: Partial<Record<Kind, string>> = {
  string: 'z.string()',
  dateTime: 'z.string()',
  dateOnly: 'z.string()',
  integer: 'z.number()',
  number: 'z.number()',
  boolean: 'z.boolean()',
}

const ANYTHING = 'z.unknown()'

/** Whether an object's keys are data, such as ids or days, and not the names of fields. */
function isMap({ properties }: Observed): boolean {
  return [...properties.keys()].every((key) => /^\d[\d-]*$|^[\da-f]{8}-[\da-f-]{27}$/i.test(key))
}

/** Prints an entity for each object of the samples, the inner ones first. */
export class Entities {
  readonly declarations: string[] = []
  /** What the code needs from core. */
  readonly imports: Set<string> = new Set()
  readonly #names: Names

  constructor(names: Names) {
    this.#names = names
  }

  /** Gives the name that it is declared by. `idKey` is for the resource's own entity. */
  declare(observed: Observed, wanted: string, idKey?: string): string {
    const name = this.#names.take(wanted, `${wanted}Entity`)
    const properties = [...observed.properties]
    const { names, naming, exceptions } = spellingOf(
      properties.map(([key]) => ({ key, shape: UNKNOWN, required: true })),
      'camel',
    )
    const fields = properties.map(([key, own]): Entry => {
      const code = this.#field(own, name + pascalCase(own.kinds.has('array') ? singular(key) : key))
      const note = own.kinds.size === 0 ? 'Null in every sample, so its type is not known.' : undefined
      return [names.get(key)!, own.count < observed.objects ? this.#wrap('optional', code) : code, note]
    })
    const isServers = (key: string): boolean =>
      (key === idKey && /\b(id|[gu]?uid|sid|pk)$/.test(spoken(key))) ||
      /^(created|updated|modified)( at| on)?$/.test(spoken(key))
    const readonly =
      idKey === undefined
        ? []
        : [...observed.properties.keys()].filter(isServers).map((key) => names.get(key))
    const id = idKey === undefined ? 'id' : names.get(idKey)!
    const options = object([
      ['name', quote(name)],
      ['id', id !== 'id' && quote(id)],
      ['fields', object(fields)],
      ['naming', naming && quote(naming)],
      [
        'keys',
        exceptions.length > 0 &&
          object(exceptions.map(([own, key]) => [own, literal(key.includes('.') ? [key] : key)])),
      ],
      ['readonly', readonly.length > 0 && literal(readonly)],
    ])
    this.imports.add('type Infer')
    this.declarations.push(
      `export const ${name} = ${this.call('entity', options)}\nexport type ${name} = Infer<typeof ${name}>\n`,
    )
    return name
  }

  call(name: string, argument: string = ''): string {
    this.imports.add(name)
    return `${name}(${argument})`
  }

  #field(observed: Observed | undefined, name: string): string {
    const code = observed ? this.#present(observed, name) : ANYTHING
    return observed?.nulls && code !== ANYTHING ? this.#wrap('nullable', code) : code
  }

  #present(observed: Observed, name: string): string {
    const kinds = [...observed.kinds]
    const areAll = (...allowed: Kind[]): boolean => kinds.every((kind) => allowed.includes(kind))
    if (kinds.length === 0) return ANYTHING
    if (areAll('object'))
      return isMap(observed) ? `z.record(z.string(), ${ANYTHING})` : this.declare(observed, name)
    if (areAll('array')) {
      const item = this.#field(observed.items, name)
      return item.startsWith('z.') ? `z.array(${item})` : this.call('list', item)
    }
    if (areAll('dateOnly')) return this.call('dateOnly')
    if (areAll('dateTime')) return this.call('dateTime')
    if (areAll('int64', 'integer') && !areAll('integer')) return this.call('int64')
    const members = [...new Set(kinds.map((kind) => PLAIN[kind] ?? ANYTHING))].toSorted()
    if (members.includes(ANYTHING)) return ANYTHING
    return members.length === 1 ? members[0]! : `z.union([${members.join(', ')}])`
  }

  #wrap(modifier: 'optional' | 'nullable', code: string): string {
    return code.startsWith('z.') ? `${code}.${modifier}()` : this.call(modifier, code)
  }
}
