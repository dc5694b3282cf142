import { importOf } from '../code/text.ts'
import type { Spelling } from '../schemas/keys.ts'
import type { Named } from '../schemas/shape.ts'

export interface PrintOptions {
  readonly naming: Spelling
  readonly strict: boolean
  /** What follows the name of a file in an import, such as `.js`. */
  readonly extension: string
}

/** One file that is being printed. It collects what the file must import. */
export class Scope {
  readonly options: PrintOptions
  readonly #core = new Set<string>()
  readonly #schemas = new Set<string>()
  #usesZod = false

  constructor(options: PrintOptions) {
    this.options = options
  }

  /** A call of one of core's functions. */
  call(name: string, ...values: (string | undefined)[]): string {
    this.#core.add(name.replace(/[.<].*/s, ''))
    return `${name}(${values.filter((value) => value !== undefined).join(', ')})`
  }

  type(name: string): string {
    this.#core.add(`type ${name}`)
    return name
  }

  zod(code: string): string {
    this.#usesZod = true
    return `z.${code}`
  }

  schema({ name }: Named): string {
    this.#schemas.add(name)
    return name
  }

  /** What has been used of core's. */
  get calls(): string[] {
    return [...this.#core]
  }

  /** Without `schemas` for the file that declares them. */
  imports(schemas: boolean = true): string {
    const zod = this.#usesZod ? "import * as z from 'zod'\n" : ''
    return (
      importOf(this.#core, '@restwright/core') +
      zod +
      importOf(schemas ? this.#schemas : [], `./schemas${this.options.extension}`)
    )
  }
}
