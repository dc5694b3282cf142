import { isObject, isPlainObject, toArray } from '../util/data/objects.ts'

/** One complaint of an API. `path` is in the API's names, and empty for the value as a whole. */
interface Complaint {
  readonly path: readonly string[]
  readonly message: string
}

const LONGEST_MESSAGE = 300
/** No form is nested deeper, and reading is recursive. */
const DEEPEST = 64

function firstText(...candidates: unknown[]): string | undefined {
  const found = candidates.find(
    (value) => (typeof value === 'string' && value !== '') || typeof value === 'number',
  )
  return found === undefined ? undefined : `${found as string | number}`
}

/** The API's own code and message, from the places where APIs usually put them. */
export function readErrorSummary(body: unknown): {
  apiCode: string | undefined
  apiMessage: string | undefined
} {
  const [top = {}] = toArray(body).slice(0, 1).filter(isObject)
  const [listed] = toArray(top.errors)
  const [inner = {}] = [top.error, listed].filter(isObject)
  const message = firstText(
    typeof body === 'string' ? body : undefined,
    Array.isArray(top.message)
      ? top.message.filter((line) => typeof line === 'string').join('; ')
      : top.message,
    top.Message,
    top.msg,
    top.errorMessage,
    top.error_message,
    top.error_description,
    top.detail,
    inner.message,
    inner.detail,
    top.title,
    inner.title,
    top.error,
    listed,
  )
  const problemType = top.type === 'about:blank' ? undefined : top.type
  const word = typeof top.error === 'string' && /^\S+$/.test(top.error) ? top.error : undefined
  return {
    apiCode: firstText(
      top.code,
      top.Code,
      top.error_code,
      top.errorCode,
      inner.code,
      inner.type,
      word,
      problemType,
    ),
    apiMessage: message
      ?.slice(0, 4 * LONGEST_MESSAGE)
      .replace(/\s+/g, ' ')
      .trim()
      .slice(0, LONGEST_MESSAGE),
  }
}

/** Reads the shapes of Laravel, Rails, Yii, GitHub, JSON:API, RFC 9457, Nest's pipes, Django and FastAPI. */
export function readComplaints(body: unknown): Complaint[] {
  return isDeeperThan(DEEPEST, body) ? [] : fromBody(body)
}

function isDeeperThan(depth: number, node: unknown): boolean {
  if (typeof node !== 'object' || node === null || ArrayBuffer.isView(node)) return false
  return depth === 0 || Object.values(node).some((child) => isDeeperThan(depth - 1, child))
}

function fromBody(body: unknown): Complaint[] {
  if (Array.isArray(body)) return fromTree(body, [])
  if (!isPlainObject(body)) return []
  const listed =
    body.errors ?? body['invalid-params'] ?? body.invalid_params ?? body.issues ?? body.violations
  if (listed) return fromTree(listed, [])
  if (Array.isArray(body.message) && 'statusCode' in body) return body.message.flatMap(fromNestMessage)
  const isFieldMap = Object.values(body).every((value) => typeof value === 'object')
  // FastAPI lists objects there. Text beside other fields is about a field of that name.
  if (
    Array.isArray(body.detail) &&
    (!isFieldMap || body.detail.some(isObject) || Object.keys(body).length === 1)
  )
    return fromTree(body.detail, [])
  if (isObject(body.error)) return body.error.param ? fromItem(body.error, []) : fromBody(body.error)
  // Rails and Django answer with the map of fields and nothing around it.
  return isFieldMap ? fromTree(body, []) : []
}

function fromTree(node: unknown, path: readonly string[]): Complaint[] {
  if (typeof node === 'string') return [{ path, message: node }]
  if (Array.isArray(node)) {
    return node.flatMap((item: unknown, index) => {
      if (!isObject(item)) return fromTree(item, path)
      const complaints = fromItem(item, path)
      return complaints.length > 0 ? complaints : fromTree(item, [...path, String(index)])
    })
  }
  if (!isObject(node)) return []
  return Object.entries(node).flatMap(([key, child]) =>
    fromTree(child, /^(base|non_field_errors)$/.test(key) ? path : [...path, ...splitPath(key)]),
  )
}

function fromItem(item: Record<string, unknown>, parent: readonly string[]): Complaint[] {
  const source = isObject(item.source) ? item.source : {}
  const pointer = source.pointer ?? item.pointer
  const place =
    item.field ??
    item.property ??
    item.propertyPath ??
    item.path ??
    item.param ??
    source.parameter ??
    item.name
  const path = [...parent]
  if (typeof pointer === 'string') path.push(...splitPointer(pointer))
  else if (Array.isArray(item.loc)) path.push(...item.loc.slice(1).map(String))
  else path.push(...toArray(place).flatMap((part) => splitPath(firstText(part) ?? '')))

  if (isObject(item.constraints) || Array.isArray(item.children)) {
    const own = fromTree(Object.values(item.constraints ?? {}), path)
    return [
      ...own,
      ...toArray(item.children)
        .filter(isObject)
        .flatMap((child) => fromItem(child, path)),
    ]
  }
  const message = firstText(
    item.message,
    item.detail,
    item.reason,
    item.msg,
    item.title,
    item.error,
    item.code,
  )
  return message === undefined ? [] : [{ path, message }]
}

/** Nest's pipes give sentences that start with the field: `title must be a string`, or `title: Required`. */
function fromNestMessage(line: unknown): Complaint[] {
  if (typeof line !== 'string') return fromTree([line], [])
  const [, labelled, rest] = /^([\w.[\]]+): (.+)/s.exec(line) ?? []
  if (labelled) return [{ path: splitPath(labelled), message: rest! }]
  const [, parent = '', name = ''] =
    /^([\w.]+\.)?(?:property |each value in |nested property )?([\w.]+) (?:must|should|has|is|contains)\b/.exec(
      line,
    ) ?? []
  return [{ path: splitPath(parent + name), message: line }]
}

function splitPath(path: string): string[] {
  return path.split(/[.[\]]/).filter((part) => part !== '' && part !== '$')
}

function splitPointer(pointer: string): string[] {
  const parts = pointer.replace(/^#/, '').split('/').filter(Boolean)
  return parts.map((part) => part.replaceAll('~1', '/').replaceAll('~0', '~'))
}
