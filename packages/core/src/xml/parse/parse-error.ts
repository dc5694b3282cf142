import { ParseError } from '../../errors/errors.ts'

/** A `ParseError` that says where the XML is malformed. Lines and columns count from 1. */
export class XmlParseError extends ParseError {
  protected static override readonly $name = 'XmlParseError'
  readonly line: number
  readonly column: number

  constructor(problem: string, line: number, column: number) {
    super(`the XML is malformed at line ${line}, column ${column}: ${problem}`)
    this.line = line
    this.column = column
  }
}
