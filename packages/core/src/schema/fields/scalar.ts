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
  /**
   * How the API writes it in JSON. Both forms are always read. Without this option, an update or a replace keeps the form that
   * the item has, which can cost a read. Any other write uses text for `decimal` and a number for the others.
   */
  as?: 'number' | 'text'
}

type NumberForm = NonNullable<NumberOptions['as']>

/** The `write` of a number field, and its `encodeAs` where the options leave the form open. */
export function numberWriters(
  place: string,
  { as }: NumberOptions,
  byDefault: NumberForm,
  encodeAs: (value: unknown, form: NumberForm) => unknown,
): Pick<Mapping, 'encodeAs'> & { write: (value: unknown) => unknown } {
  assertDefinition(/^(number|text)$/.test(as ?? byDefault), place, '"as" must be "number" or "text"')
  return { write: (value) => encodeAs(value, as ?? byDefault), encodeAs: as ? undefined : encodeAs }
}
