import { array, type Entry, literal, object, quote } from '../code/text.ts'
import type { Operation, Paging } from '../operations/operation.ts'
import { paramNames, printPath } from '../operations/path.ts'
import type { Security } from '../operations/security.ts'
import { isRelativeServer } from '../operations/servers.ts'
import { mayBeList, mayBeObject } from '../operations/styles.ts'
import { isSameShape, type Shape, type Use } from '../schemas/shape.ts'
import type { Scope } from './scope.ts'

/** What printing a route needs beside the operation. */
export interface RouteContext {
  readonly scope: Scope
  /** The code for a shape. `isItem` where it is a resource's entity, or what one of its built-in operations writes or gives. */
  readonly schema: (shape: Shape, use: Use, role: { isOptional: boolean; isItem: boolean }) => string
  /** Whether people will read the code. */
  readonly describes: boolean
  /** The name in `baseUrls` of a server other than the API's. */
  readonly baseOf: (url: string) => string
  /** The security of most operations, which the others need not repeat. */
  readonly usualSecurity: Security
  /** The user's own options for an operation. */
  readonly settingsOf: (operation: Operation) => Readonly<Record<string, unknown>>
}

const READ: Use = { read: true, written: false, uploaded: false }
const WRITTEN: Use = { read: false, written: true, uploaded: false }

function statusKey(status: string): string | number {
  return Number(status) || status
}

/** The options of one operation, as an endpoint and a resource's route both take them. `names` are its placeholders'. */
export class RoutePrinter {
  readonly #context: RouteContext
  readonly #operation: Operation
  readonly #names: readonly string[]
  readonly #isBuiltIn: boolean

  constructor(
    context: RouteContext,
    operation: Operation,
    names: readonly string[] = paramNames(operation.path, context.scope.options.naming),
    isBuiltIn: boolean = false,
  ) {
    this.#context = context
    this.#operation = operation
    this.#names = names
    this.#isBuiltIn = isBuiltIn
  }

  get path(): string {
    return printPath(this.#operation.path, this.#names)
  }

  get doc(): string | undefined {
    if (!this.#context.describes) return undefined
    const { description, deprecated } = this.#operation
    return [description, deprecated && '@deprecated'].filter(Boolean).join('\n')
  }

  get bodyUse(): Use {
    return { ...WRITTEN, uploaded: /^(multipart|auto)$/.test(this.#operation.body?.format ?? '') }
  }

  schema(shape: Shape, use: Use = READ, isOptional: boolean = false): string {
    return this.#context.schema(shape, use, { isOptional, isItem: this.#isBuiltIn })
  }

  /** For what travels beside the bodies. */
  #beside(shape: Shape, use: Use = READ, isOptional: boolean = false): string {
    return this.#context.schema(shape, use, { isOptional, isItem: false })
  }

  /** Plain text needs no schema. */
  params(): Entry {
    const { path, params } = this.#operation
    const typed = new Map(path.placeholders.map(({ key }, index) => [this.#names[index]!, params.get(key)]))
    const entries = [...typed].flatMap(([name, shape]): Entry[] =>
      shape && shape.kind !== 'string' ? [[name, this.#beside(shape, WRITTEN)]] : [],
    )
    return ['params', entries.length > 0 && object(entries)]
  }

  /** What a call gives beside its params and its body. */
  inputs(): Entry[] {
    const { query, headers, body, answers } = this.#operation
    const declared = headers.map(({ key, shape, required, description }): Entry => [
      key,
      this.#beside(shape, WRITTEN, !required),
      description,
    ])
    const fixed: Entry[] = [
      ['accept', answers.accept && quote(answers.accept)],
      ['content-type', body?.contentType && quote(body.contentType)],
    ]
    const all = [...declared, ...fixed].filter(([, code]) => code)
    return [
      ['query', query.length > 0 && this.#beside({ kind: 'object', properties: query }, WRITTEN)],
      ['queryStyle', this.#queryStyle()],
      ['paramStyle', this.#paramStyle()],
      ['headers', all.length > 0 && object(all)],
      ['bodyFormat', body && body.format !== 'json' && quote(body.format)],
    ]
  }

  #queryStyle(): string | false {
    const { query, body } = this.#operation
    const styles = [
      ...query.flatMap(({ key, style }) => (style ? [[key, style] as const] : [])),
      ...(body?.styles ?? []),
    ]
    return (
      styles.length > 0 && object([['each', object(styles.map(([key, style]) => [key, literal(style)]))]])
    )
  }

  #paramStyle(): string | false {
    const { path, params, paramStyles, headers } = this.#operation
    // Routes are made without these schemas, which would tell that a list or an object is allowed.
    const usualStyle = (shape: Shape | undefined): object | undefined =>
      !this.#context.describes && shape && (mayBeList(shape) || mayBeObject(shape)) ? {} : undefined
    const styles = [
      ...path.placeholders.map(
        ({ key }, index) =>
          [this.#names[index]!, paramStyles.get(key) ?? usualStyle(params.get(key))] as const,
      ),
      ...headers.map(({ key, paramStyle }) => [key, paramStyle] as const),
    ].filter(([, style]) => style)
    return styles.length > 0 && object([...new Map(styles)].map(([name, style]) => [name, literal(style)]))
  }

  body(isAlways: boolean = false): Entry {
    const { body } = this.#operation
    if (!body?.shape || body.format === 'binary') return ['body', false]
    return [
      'body',
      this.schema(
        { ...body.shape, nullable: body.shape.nullable && !isAlways },
        this.bodyUse,
        !body.required && !isAlways,
      ),
    ]
  }

  response(): Entry {
    const { paging, answers } = this.#operation
    if (paging) return ['response', this.schema(paging.list)]
    const shapes = [...answers.successes.values()]
    const [first] = shapes
    if (shapes.length === 0) return ['response', false]
    if (first && shapes.every((shape) => shape && isSameShape(shape, first)))
      return ['response', this.schema(first)]
    return [
      'response',
      object(
        [...answers.successes].map(([status, shape]) => [
          statusKey(status),
          shape ? this.schema(shape) : 'undefined',
        ]),
      ),
    ]
  }

  pagination(): Entry {
    const { paging } = this.#operation
    return ['pagination', paging && this.#paginate(paging)]
  }

  #paginate({ style, options, meta }: Paging): string {
    const entries = Object.entries(options).map(([key, value]): Entry => [
      key,
      value !== undefined && literal(value),
    ])
    const code = object([...entries, ['meta', meta && this.#beside(meta)]])
    return this.#context.scope.call(`paginate.${style}`, code === '{}' ? undefined : code)
  }

  /** What follows the answer. */
  rest(): Entry[] {
    const operation = this.#operation
    const { answers, isPublic, security, deprecated, server } = operation
    const settings = { ...operation.options, ...this.#context.settingsOf(operation) }
    const isUsual = isPublic || JSON.stringify(security) === JSON.stringify(this.#context.usualSecurity)
    const paths = settings.read ? [] : [...new Set(operation.invalidates.map((read) => this.#pathOf(read)))]
    const own: Entry[] = [
      [
        'errors',
        answers.errors.size > 0 &&
          object([...answers.errors].map(([status, shape]) => [statusKey(status), this.#beside(shape)])),
      ],
      ['invalidates', paths.length > 0 && array(paths.map(quote))],
      ['base', server && quote(isRelativeServer(server) ? server : this.#context.baseOf(server))],
      ['security', !isUsual && literal(security)],
      ['auth', isPublic && 'false'],
      ['deprecated', deprecated && 'true'],
    ]
    const given = Object.entries(settings).map(([key, value]): Entry => [
      key,
      value !== undefined && literal(value),
    ])
    return [...own.filter(([key]) => !Object.hasOwn(settings, key)), ...given]
  }

  /** Another operation's path. As far as it is this one's it has this one's placeholders, and past that any value. */
  #pathOf({ path }: Operation): string {
    const own = this.#operation.path
    let isShared = true
    const filled = path.placeholders.reduce((text, { spans }, index) => {
      // A list under one item, such as of the issues that it blocks, shows the others.
      const isOwnItem =
        index === this.#names.length - 1 &&
        /^\/?$/.test(own.texts.at(-1)!) &&
        path.texts[index + 1]!.length > 1
      isShared &&= path.texts[index] === own.texts[index] && index < this.#names.length && !isOwnItem
      const open = spans ? '{+any}' : '{any}'
      return text + (isShared ? `{${spans ? '+' : ''}${this.#names[index]}}` : open) + path.texts[index + 1]!
    }, path.texts[0]!)
    return filled.split('?')[0]!.replace(/[^/]*\{any\}[^/]*/g, '*')
  }

  endpoint(): string {
    const { method, answers } = this.#operation
    const answer: Entry[] = [
      answers.events ? ['events', this.schema(answers.events)] : this.response(),
      ['frames', answers.frames && 'true'],
      ['responseFormat', answers.format && quote(answers.format)],
      this.pagination(),
    ]
    const options = [
      ['method', quote(method)],
      ['path', quote(this.path)],
      this.params(),
      ...this.inputs(),
      this.body(),
      ...answer,
      ...this.rest(),
    ] as const
    return this.#context.scope.call('endpoint', object(options))
  }
}
