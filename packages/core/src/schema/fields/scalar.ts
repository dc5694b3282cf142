import { assertDefinition } from '../../errors/assert.ts'
import { failure, type MappedSchema, mappedSchema, type Mapping } from '../schema.ts'

/** A field of one plain value. `read` and `write` give `undefined` for what is not such a value. */
export function scalar<Output, Write = Output>(
  expected: { readonly read: string; readonly written?: string },
  read: (raw: unknown) => Output | undefined,
  write: (value: unknown) => unknown,
  more?: Partial<Mapping>,
): MappedSchema<Output, Write> {
  const outcome = (value: unknown, kind: string) =>
    value === undefined ? failure(`must be ${kind}`) : { value }
  return mappedSchema((raw) => outcome(read(raw), expected.read), {
    encode: (value) => outcome(write(value), expected.written ?? expected.read),
    // What a test gives in another form is left for the read to judge.
    convert: (value) => write(value) ?? value,
    isScalar: true,
    ...more,
  })
}

export interface NumberOptions {
  /** How the API writes it in JSON. Both are always read. Default: as this field last read it. */
  as?: 'number' | 'text'
}

/** Whether a number goes out as text. `note` is told each value that is read. */
export function spelling(
  place: string,
  { as }: NumberOptions,
  atFirst: 'number' | 'text',
): { isText: boolean; note(raw: unknown): void } {
  assertDefinition(/^(number|text)$/.test(as ?? atFirst), place, '"as" must be "number" or "text"')
  return {
    isText: (as ?? atFirst) === 'text',
    note(raw) {
      if (as === undefined) this.isText = typeof raw === 'string'
    },
  }
}
