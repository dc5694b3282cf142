/** A JSON number whose digits a double would change. `stringifyJson` writes it as a number, and all else as text. */
export class ExactNumber {
  readonly $digits: string

  constructor(digits: string) {
    this.$digits = digits
  }

  toString(): string {
    return this.$digits
  }

  toJSON(): string {
    return this.$digits
  }
}

/** Not by `instanceof`, as the ESM and CommonJS builds can load side by side. Parsed data has no methods, so cannot pose as one. */
export function isExactNumber(value: unknown): value is ExactNumber {
  const { $digits, toJSON } = (value ?? {}) as Partial<ExactNumber>
  return typeof $digits === 'string' && typeof toJSON === 'function'
}
